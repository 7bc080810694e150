import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { translatePeerConfig } from '@/lib/catalog/importer';
import { activeMappings } from '@/lib/core/config/mappings';
import { compile } from '@/lib/core/rc/compile';
import { session } from '../../language/commands/session.js';

/** The lines that the text adds, and what became of each of its commands. */
function translateAndCompile(format, text) {
  const { rc, findings } = translatePeerConfig(text, '', { format });
  expect(compile(rc).problems).toEqual([]);
  const headLength = translatePeerConfig(format === 'docv' ? '#' : '"', '', { format }).rc.split('\n').length - 2;
  const own = rc.split('\n').slice(headLength).join('\n');
  return {
    rc,
    findings,
    lines: own
      .split('\n')
      .filter((line) => line && !line.startsWith('"'))
      .join('\n'),
  };
}

const TRANSLATED = {
  vimium: [
    ['map J scrollPageDown', 'nnoremap J <Cmd>scroll halfdown<CR>'],
    ['MAP <c-A> \\\n  reload hard', 'nnoremap <C-S-a> <Cmd>reload!<CR>'],
    ['map <a-<> goBack # note', 'nnoremap <A-lt> <Cmd>back<CR>'],
    ['map | nextTab\nmap </> firstTab', 'nnoremap <Bar> <Cmd>tabnext<CR>\nnnoremap / <Cmd>tabfirst<CR>'],
    ['map ö scrollDown count=5', 'nnoremap ö 5<Cmd>scroll down<CR>'],
    ['map g goUp', 'nnoremap -nowait g <Cmd>parent<CR>'],
    ['map s Marks.activateCreateMode', 'nnoremap s<Any> <Cmd>mark <Any><CR>'],
    ['map w Vomnibar.activate keyword=w query="a b"', 'nnoremap w :open<Space>w a b'],
    ['map e createTab https://a.test/ position=end', 'nnoremap e <Cmd>tabnew https://a.test/<CR><Cmd>tabmove $<CR>'],
    ['map e createTab incognito', 'nnoremap e <Cmd>winopen -private<CR>'],
    ['map e setZoom level=1.25', 'nnoremap e <Cmd>zoom 125<CR>'],
    ['unmap m', 'nunmap m<Any>'],
    ['map x reload\nunmap x', 'nnoremap x <Cmd>reload<CR>\nnunmap x\nnunmap x'],
    ['unmapAll', 'nmapclear!\nnmapclear :'],
    ['mapkey ç c', 'set langmap+=çc'],
  ],
  vimperator: [
    [':noremap <silent> J 5j', 'noremap -silent J 5j'],
    ['nmap <C-A-J>\n  \\ :bn<CR>', 'nmap <C-A-j> :tabnext<CR>'],
    ['map x :tabm 0<CR>', 'map x :tabmove 1<CR>'],
    ['nnoremap x :<C-u>o a.test/?a\\|b<CR>', 'nnoremap x :open a.test/?a<Bar>b<CR>'],
    ['nnoremap x :t<Space>', 'nnoremap x :tabopen<Space>'],
    ['map x ohttps://a.test:80<CR>', 'map x ohttps://a.test:80<CR>'],
    ['noremap ; :\nmap x ;tabm 0<CR>', 'noremap -nowait ; :\nmap x ;tabmove 1<CR>'],
    ['inoremap ;d :x', 'inoremap ;d :x'],
    ["nmap -urls '^https://a\\.test/' x j", 'site /^https://a\\.test// nmap x j'],
    ['set hto=5 gui=none nosmd " why', 'set hinttimeout=5\nset noshowmode'],
    ['set hintchars="asdf" | set complete=sl', 'set hintchars=asdf hintmode=labels\nset complete=sbh'],
    ['let mapleader=","\nmap <Leader>x j', 'let mapleader=","\nmap <Leader>x j'],
    [
      'map x :w3 css<CR>\ncommand! w3 -nargs=1 t w3.test/<args>',
      'map x :w3 css<CR>\ncommand! -nargs=1 w3 tabopen w3.test/<args>',
    ],
    ['au LocationChange a\\.test|b\\.test zoom! 120', 'autocmd LocationChange /a\\.test|b\\.test/ zoom 120'],
    ['ignorekeys add mail\\.test', 'site /mail\\.test/ set noenabled'],
    ['set defsearch=google', 'searchengine google https://www.google.com/search?q=%s\nset defsearch=google'],
    [
      'style -name wide * p{color:red}\nmap x :stylet -name wide<CR>',
      'style -name wide * p{color:red}\nmap x :styletoggle -name wide<CR>',
    ],
    ['map x :ba!<CR>', 'map x :back!<CR>'],
    ['map x :sav! a.html<CR>', 'map x :write! a.html<CR>'],
    ['hi Hint font-size: 21px; color: red', 'highlight Hint color: red'],
    ['qmark a https://a.test/', 'silent qmark a https://a.test/'],
  ],
  pentadactyl: [
    ['map -count j -builtin <count>8j', 'noremap j <count>8j'],
    [
      'map -modes=n,insert -d "Go on" <A-l> -ex bnext',
      "noremap -modes=n,i -description 'Go on' <A-l> <Cmd>tabnext<CR>",
    ],
    ['group mail -locations=a.test\nnmap x j\ngroup user\nnmap z k', 'site a.test nmap x j\nnmap z k'],
    ['set passkeys+=a.test:jk,<Esc>', 'site a.test set passkeys+=jk<Esc>'],
    [
      'set passkeys+=a.test:j,gi,g<C-a>',
      'site a.test set passkeys+=j\nsite a.test nnoremap gi <Cmd>sendkeys gi<CR>\nsite a.test nnoremap g<C-a> <Cmd>sendkeys g<lt>C-a><CR>',
    ],
    ['set scs=1', 'set nosmoothscroll'],
  ],
  vieb: [
    ['nmap J <scrollPageDownHalf><action.nextTab>', 'nnoremap J <Cmd>scroll halfdown<CR><Cmd>tabnext<CR>'],
    ['nmap <C-J> <:buffer 0>', 'nnoremap <C-S-j> <Cmd>buffer 1<CR>'],
    ['map <F2> <toNormalMode>', 'noremap -modes=n,i,c,h,p <F2> <Esc>'],
    ['nmap b <toCommandMode>b<Space>', 'nnoremap b :buffer<Space>'],
    ['nmap s<Any> <storeScrollPos>', 'nnoremap s<Any> <Cmd>mark <Any><CR>'],
    ['nmap s <:vsplit 2><toLeftSplitWindow>', 'nnoremap s <Cmd>3vsplit<CR><Cmd>wincmd left<CR>'],
    ['nmap s <:screenshot shots/ 40,30,0,0>', 'nnoremap s <Cmd>screenshot -region=40,30,0,0 shots/<CR>'],
    ['nmap s <:screencopy>', 'nnoremap s <Cmd>screenshot -clipboard<CR>'],
    ['set suspendtimeout=60000 splitright', 'set suspendtimeout=60000\nset splitright'],
    [
      'set redirects+=^https?://(www\\.)?(a\\.test.*)~https://old.$2',
      'redirect /^https?://(www\\.)?(a\\.test.*)/ https://old.$2',
    ],
    ['set resourcesblocked=a.test~script~font,b.test~image', 'block /a.test/ script font\nblock /b.test/ image'],
    ['set resourcetypes-=font\nset resourcetypes-=ping', 'block * font\nblock * font ping'],
    ['set resourcetypes=script,image,stylesheet,xhr,media', 'block * object font ping websocket'],
    [
      'set permissionsallowed+=^https?://(www\\.)?a\\.test.*~microphone~mediadevices',
      'site a.test set microphone=allow',
    ],
    ['set containernames=.*a.test.*~work', 'site /.*a.test.*/ set container=work'],
    [
      'set requestheaders=Accept,DNT~1 clearcookiesonquit',
      'set requestheaders=Accept,DNT~1\nset sanitizeshutdown+=cookies',
    ],
    ['set notabcycle followchars=custom:jk', 'set notabcycle\nset hintchars=jk'],
    [
      'set searchwords=a~https://a.test/%s,b~https://b.test/?q=',
      'searchengine a https://a.test/%s\nsearchengine b https://b.test/?q=%s',
    ],
    ['set searchwords={"a":"https://a.test/%s"}', 'searchengine a https://a.test/%s'],
    ['command! start <:open a.test>', 'command! start open a.test'],
  ],
  vimb: [
    ['set header=DNT=1,Referer|set scripts=off', 'set requestheaders=DNT~1,Referer\nset noscripts'],
    ['set scroll-step = 40|set smooth-scrolling=off', 'set scrollstep=40\nset nosmoothscroll'],
    [
      'shortcut-default gh\nshortcut-add gh=https://a.test/$0/$1',
      'set defsearch=gh\nsearchengine gh https://a.test/$0/$1',
    ],
    ['nnoremap \\ \\  :o a|b<CR>', 'nnoremap <Space><Space> :open a<Bar>b<CR>'],
    [
      'au LoadFinished http{s,}://a.test/* set scroll-step=9',
      'autocmd PageLoad /^(http(s|)://a\\.test/.*)$/ set scrollstep=9',
    ],
  ],
  tridactyl: [
    ['bind <AC-ArrowUp> scrollto 0', 'nnoremap <C-A-Up> <Cmd>scroll top<CR>'],
    ['bind J scrollline 30', 'nnoremap J <Cmd>3scroll down<CR>'],
    ['bind D composite tabprev; \\\n  tabclose', 'nnoremap D <Cmd>tabprevious<CR><Cmd>tabclose<CR>'],
    ['bind e fillcmdline tabopen wiki', 'nnoremap e :tabopen wiki<Space>'],
    ['bind e hint -c .card', 'nnoremap e <Cmd>hint -selector=.card<CR>'],
    ['bind e hint -qb', 'nnoremap e <Cmd>hint! background<CR>'],
    ['unbindurl a\\.test j', 'site /a\\.test/ nunmap j'],
    ['set searchurls.a https://a.test/%s1/%s2', 'searchengine a https://a.test/$0/$1'],
    ['autocmd DocStart a.test mode ignore', 'site /a.test/ set noenabled'],
  ],
  docv: [
    ['VIM_SCROLL_STEP=40   # pixels', 'set scrollstep=40'],
    ['export VIM_HINT_CHARS="asdf"', 'set hintchars=asdf'],
  ],
};

const KEPT = {
  vimium: [
    ['map x noSuchThing', '"noSuchThing"'],
    ['map <c-x:i> goBack', 'no key'],
    ['map x goBack $count=2', 'with $count=2'],
  ],
  vimperator: [
    ['set! browser.tabs.animate=false', 'preferences'],
    ['js <<EOF\nmap x j\n\\ alert(1)\nEOF', 'JavaScript'],
    ['map x :js alert(1)<CR>', 'JavaScript'],
    ['map x gt:myplugin<CR>', '"myplugin"'],
    ['map <ScrollWheelUp> k', 'no key'],
    ['set hinttimeout=soon', '"soon"'],
    ['set defsearch=mine', '"mine"'],
    ['finish\nmap x j', ':finish'],
  ],
  pentadactyl: [
    ['if dactyl.has("Windows")\nmap x j\nendif', 'condition'],
    ['map x -js <<EOF\nrun()\nEOF', 'JavaScript'],
  ],
  vieb: [
    ['nmap x <:close a|quitall>', 'This form'],
    ['set guitabbar=never', 'interface'],
    ['nmap x <toggleAlwaysOnTop>', 'no way'],
  ],
  vimb: [['set webgl=off', 'no way']],
  tridactyl: [
    ['bind x js tri.excmds.back()', 'JavaScript'],
    ['bind <D-x> back', 'no key'],
  ],
  docv: [['VIM_SCROLL_STEP=0', 'between']],
};

describe.each(Object.keys(TRANSLATED))('%s', (format) => {
  test.each(TRANSLATED[format])('translates %j', (text, lines) => {
    expect(translateAndCompile(format, text).lines).toBe(lines);
  });

  test.each(KEPT[format])('keeps %j as a comment with the reason', (text, reason) => {
    const { rc, lines, findings } = translateAndCompile(format, text);
    expect([lines, findings.filter(({ remark }) => !remark.includes(reason))]).toEqual(['', []]);
    for (const line of text.split('\n')) expect(rc).toContain(`\n" ${line}\n`);
  });

  test('accounts for every line of a mangled file, and gives an rc without errors', () => {
    const samples = [...TRANSLATED[format], ...KEPT[format]].flatMap(([text]) => text.split('\n'));
    const noise = fc.constantFrom(...'|"\'\\<>! =,', '<CR>', '<<A', '-b ', 'constructor', '__proto__', '\u2028');
    const line = fc
      .tuple(fc.constantFrom(...samples), fc.nat(50), fc.nat(3), noise)
      .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
    const checkLines = (lines) => {
      const { findings } = translateAndCompile(format, `\n${lines.join('\n')}\n"`);
      if (!/^\s*["#]/.test(lines[0])) expect(findings[0].line).toBeLessThanOrEqual(2);
    };
    fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), checkLines), { numRuns: 60 });
  });
});

test.each([
  ['vimb', 'nmap x :e go()<CR>', 'nmap x :javascript -page go()<CR>'],
  ['vimb', 'nmap x :sh mpv $VIMB_URI<CR>', 'nmap x :!mpv $VIMANA_URL<CR>'],
  ['vimb', 'set editor-command=xterm -e vi %s', "set editor='xterm -e vi <file>'"],
  ['vimperator', 'au PageLoad .* silent !touch x', 'autocmd PageLoad * silent !touch x'],
  ['vimperator', 'map x :open javascript:go()<CR>', 'map x :open javascript:go()<CR>'],
  ['vieb', 'nmap x <:runjsinpage go()>', 'nnoremap x <Cmd>javascript -page go()<CR>'],
  ['tridactyl', 'bind x js go()', 'nnoremap x <Cmd>javascript go()<CR>'],
])('code from %s arrives translated but switched off: %s', (format, text, line) => {
  const { rc, lines, findings } = translateAndCompile(format, text);
  expect([lines, findings.map(({ status }) => status)]).toEqual(['', ['code']]);
  expect(rc).toContain(`\n" ${line}\n`);
});

test('a Vimium backup brings its settings, and the defaults that it leaves out', () => {
  const backup = {
    settingsVersion: '2.4',
    scrollStepSize: 90,
    nextPatterns: 'weiter, >>',
    searchEngines: '# mine\nd: https://d.test/?q= My dictionary',
    exclusionRules: [{ pattern: 'https?://a.test/*', passKeys: '' }, { pattern: '*b.test*', passKeys: 'j <' }, {}],
  };
  const { rc, format, findings } = translatePeerConfig(JSON.stringify(backup, null, 2), 'download.json');
  const { option } = session(rc);
  expect([format, option('scrollstep'), option('hintchars'), option('nextpattern')]).toEqual([
    'vimium',
    90,
    'sadfjklewcmpgh',
    ['\\bweiter\\b', '>>'],
  ]);
  expect(['https://a.test/x', 'https://c.test/?https://a.test/'].map((url) => option('enabled', url))).toEqual([
    false,
    true,
  ]);
  expect(option('passkeys', 'http://www.b.test/')).toBe('j<lt>');
  expect(rc).toContain("\" mine\nsearchengine -description 'My dictionary' d https://d.test/?q=%s\n");
  expect(findings.filter(({ status }) => status === 'kept').map(({ source }) => source)).toEqual([
    'settingsVersion: "2.4"',
    '{}',
  ]);
});

test('a line break in a value of a backup cannot start a line of the rc', () => {
  const { rc } = translatePeerConfig(
    JSON.stringify({ settingsVersion: '2', exclusionRules: [{ pattern: 'a\nquitall\n' }], 'x\nquitall': 1 }),
  );
  expect(compile(rc)).toMatchObject({ problems: [], actions: [] });
});

test("a key of DOCV's takes the place of the usual one, also where two swap", () => {
  const { config } = compile(
    translatePeerConfig('VIM_SCROLL_DOWN=k\nVIM_SCROLL_UP=j\nVIM_RELOAD=e\nVIM_BACK=b', '.env').rc,
  );
  const commands = new Map(
    activeMappings(config, '').flatMap(({ mode, lhs, mapping }) =>
      mode === 'n' ? [[lhs.join(''), mapping.steps[0].ex]] : [],
    ),
  );
  expect([...'kjeBrH'].map((key) => commands.get(key))).toEqual([
    'scroll down',
    'scroll up',
    'reload',
    'back',
    undefined,
    undefined,
  ]);
});

test("other programs' secrets in a .env stay out of the rc", () => {
  const { rc } = translatePeerConfig('API_TOKEN=hunter2\n# OLD_TOKEN=hunter1\nVIM_SCROLL_STEP=5', '.env');
  expect(rc).toContain('" API_TOKEN=…');
  expect(rc).not.toContain('hunter');
});

test.each([
  ['vimium', '', 'unmapAll\nmap j scrollDown'],
  ['vimperator', '', 'map J 5j\nset gui=none'],
  ['pentadactyl', '', 'map -builtin J 5j'],
  ['vieb', '', 'nmap J <previousTab>'],
  ['vimb', 'config', 'nmap J 5j\nset home-page=a.test'],
  ['tridactyl', '', 'bind J tabnext'],
  ['docv', '', 'VIM_TOP=gt'],
  ['vieb', 'vimium.viebrc', 'set timeout'],
  ['vimb', '.config/vimb/config', 'nmap J 5j'],
  ['vimperator', 'C:\\Users\\_vimperatorrc', 'set timeout'],
])('detects %s from %j and %j', (format, name, text) => {
  expect(translatePeerConfig(text, name).format).toBe(format);
});
