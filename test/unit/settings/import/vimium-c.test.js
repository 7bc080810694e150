import { describe, expect, test } from 'vitest';
import { AddressResolver } from '@/lib/browser/open/resolve';
import { translatePeerConfig } from '@/lib/catalog/importer';
import { imported } from './imported.js';

const backup = (settings) => imported('vimium-c', JSON.stringify({ name: 'Vimium C', ...settings }, null, 1));
const addressOf = ({ config }, typed) => new AddressResolver(config).resolve(typed).url;

describe('an export of Vimium C', () => {
  test('brings the defaults that it leaves out, and reports none of them', () => {
    const result = backup({ time: 1 });
    expect(result.findings).toEqual([]);
    expect(['scrollstep', 'hintchars', 'focuscontent'].map((name) => result.option(name))).toEqual([
      100,
      'sadjklewcmpgh',
      false,
    ]);
    expect(result.option('enabled', 'https://mail.google.com/mail/u/0')).toBe(false);
    expect(addressOf(result, 'd kestrel')).toBe('https://duckduckgo.com/?q=kestrel');
    expect(result.press('<A-c>RWyv')).toEqual(['tabprevious', 'reload', 'tabattach', 'hint select']);
  });

  test.each(['https://example.org/find?q=$s', 'https://example.org/find?q=%s Example', 'https://example.org/find?q='])(
    'searches with %s by default',
    (searchUrl) => expect(addressOf(backup({ searchUrl }), 'a b')).toBe('https://example.org/find?q=a%20b'),
  );

  test.each([
    ['lib: https://a.test/lib?q=$s Library', 'lib x y', 'https://a.test/lib?q=x%20y', 'translated'],
    ['m|map: https://a.test/?q=%s blank=https://a.test/ Maps', 'map x', 'https://a.test/?q=x', 'differs'],
    ['r: https://a.test/$S', 'r x?y=1', 'https://a.test/x?y=1', 'translated'],
    ['g: https://a.test/?q=$s \\\n  a.test re=/q=(.*)/i Name', 'g x', 'https://a.test/?q=x', 'translated'],
    ['gh: https://a.test/$s{$1/$2}', 'gh me repo', 'https://a.test/me/repo', 'differs'],
    ['t: https://a.test/?l=${$1}&q=${$+2}', 't es a b', 'https://a.test/?l=es&q=a%20b', 'translated'],
    ['p: https://a.test/?max=$$5&q=$s', 'p x', 'https://a.test/?max=%245&q=x', 'translated'],
    ['a\\:: a.test/?q=$s', 'a: x', 'https://a.test/?q=x', 'translated'],
    ['home: https://a.test/', 'home x', 'https://a.test/', 'translated'],
    ['s: https://a.test/$s{-}', 's x', undefined, 'kept'],
    ['math: vimium://math\\ $S re= Calculate', 'math 1', undefined, 'kept'],
  ])('translates the engine %j', (line, typed, address, status) => {
    const result = backup({ searchEngines: line.split('\n') });
    expect([addressOf(result, typed), ...result.statuses]).toEqual([address, status]);
  });

  test('has its lines in Base64 decoded', () => {
    const hide = (text) => `$base64:${Buffer.from(text).toString('base64')}`;
    const result = backup({
      keyMappings: ['map q goBack', hide('map ñ goForward')],
      searchEngines: [hide('p: https://a.test/?q=$s Añejo')],
      exclusionRules: [{ pattern: hide(':https://b.test/'), passKeys: '' }],
    });
    expect([...result.press('qñ'), addressOf(result, 'p x')]).toEqual(['back', 'forward', 'https://a.test/?q=x']);
    expect(result.option('enabled', 'https://b.test/x')).toBe(false);
  });

  test('keeps the meaning of each kind of exclusion rule', () => {
    const result = backup({
      exclusionRules: [
        { pattern: ':https://a.test/docs', passKeys: 'j <c-e> < ' },
        { pattern: '^https?://b\\.test/', passKeys: '' },
        { pattern: '`https://c.test/*', passKeys: '' },
        { pattern: ':https://d.test/', passKeys: '^ f J K' },
      ],
    });
    expect(result.option('passkeys', 'https://a.test/docs2')).toBe('j<C-e><lt>');
    const urls = ['http://b.test/x', 'https://c.test/x', 'https://www.c.test/', 'https://mail.google.com/'];
    expect(urls.map((url) => result.option('enabled', url))).toEqual([false, false, true, true]);
    expect(result.statuses).toEqual(['translated', 'translated', 'translated', 'kept']);
  });

  test("is not read as Vimium's, even on request", () => {
    expect(() => translatePeerConfig('{"name":"Vimium C"}', '', { format: 'vimium' })).toThrow('a file of Vimium C');
  });
});

describe('the mappings of Vimium C', () => {
  test.each([
    ['map w removeTab goto="left"', 'w', ['tabclose'], 'tabclosefocus'],
    ['map gy copyCurrentUrl format="[${title}](${url})"', 'gy', ['yank markdown'], ''],
    ['map s scrollDown $count=3 # fast', 's', ['3scroll down'], 'count'],
    ['map s scrollDown keepHover=false', 's', ['scroll down'], 'keepHover'],
    ['map s LinkHints.activate mode="copy-url"', 's', ['hint yank'], ''],
    ['map s LinkHints.activateOpenInNewTab match="h2\\u0020a"', 's', ["hint -selector='h2 a' background"], ''],
    ['map s LinkHints.activate button=right', 's', ['hint menu'], ''],
    ['map s openUrl url="https://a.test/?a|b" reuse=current', 's', ['open https://a.test/?a|b'], ''],
    ['map s focusOrLaunch url="https://a.test/"', 's', ['tabopen -switch https://a.test/'], ''],
    ['map s createTab url="https://a.test/" position="end"', 's', ['tabnew https://a.test/', 'tabmove $'], ''],
    ['map s Vomnibar.activateInNewTab keyword="w"', 's', [':tabopen w '], ''],
    ['map s Marks.activateCreate', 'sa', ['mark a'], ''],
    ['map dd removeTab', 'd', [], ''],
    ['run s 5j\nrun S copyCurrentUrl+removeTab', 'sS', ['5scroll down', 'yank', 'tabclose'], ''],
    ['map s runKey keys="gg"', 's', ['scroll top'], ''],

    ['unmap 1\nmap 1 firstTab', '1', ['tabfirst'], ''],
    ['mapKey j k\nmapKey k j', 'jk', ['scroll up', 'scroll down'], ''],
    ['mapKey <c-a-h> J\nmapKey <s:n> J', '<C-A-h>s', ['tabprevious', 'tabprevious'], ''],
    ['unmapAll\nmap j scrollUp', 'jk<A-c>', ['scroll up', '[k]', '[<A-c>]'], ':'],
  ])('%j', (text, keys, effects, remark) => {
    const result = imported('vimium-c', text);
    expect(result.press(keys)).toEqual(effects);
    expect(result.statuses).not.toContain('kept');
    if (remark) expect(result.remarks).toContain(remark);
    else expect(result.remarks.trim()).toBe('');
  });

  test('a key with a mode, or after map!, works in that mode', () => {
    const { press } = imported('vimium-c', 'map <c-k:i> nextTab\nmap! <f3> goBack\nmapKey <c-c> <esc>');
    expect(press('<C-k><F3><C-c>', { mode: 'i' })).toEqual(['tabnext', 'back', 'stopinsert']);
    expect(press('<C-k><F3>')).toEqual(['[<C-k>]', 'back']);
  });

  test('an alias of a letter leaves the letter to be typed on the command line', () => {
    expect(imported('vimium-c', 'mapKey a <c-e>').press('aoa')).toEqual(['scroll down', ':open a']);
  });

  test.each([
    ['map s goBack $then=reload', '$then=reload'],
    ['map s scrollDown count=-2', 'count=-2'],
    ['map s LinkHints.activate exclude=".ad"', 'exclude=.ad'],
    ['map s Marks.activate swap', 'swap'],
    ['map s openUrl url="vimium://options"', "program's own"],
    ['map s goBack $if={"sys":"mac"}', 'some systems'],
    ['#if mac\nmap s goBack\n#else\nmap s goForward\n#endif', 'some systems'],
    ['run s goBack?reload:blank', 'Conditions'],
    ['mapKey <c-j> <c-k>\nmapKey <c-k> <c-j>', 'both changes'],
  ])('%j is kept as a comment', (text, reason) => {
    const result = imported('vimium-c', text);
    expect(new Set(result.statuses)).toEqual(new Set(['kept']));
    expect(result.remarks).toContain(reason);
    expect(result.press('s')).toEqual(['[s]']);
  });

  test('a mapping of a key that acts as another has no effect', () => {
    expect(imported('vimium-c', 'mapKey <f2> H\nmap <f2> goForward').press('<F2>')).toEqual(['back']);
  });

  test("a numbered shortcut becomes one of Vimana's", () => {
    expect(imported('vimium-c', 'shortcut userCustomized2 command="removeTab"').rc).toContain(
      '\nshortcut 2 tabclose\n',
    );
  });

  test('an address that is JavaScript is switched off', () => {
    const result = imported('vimium-c', 'map s openUrl url="javascript:print()"');
    expect([...result.statuses, ...result.press('s')]).toEqual(['code', '[s]']);
  });
});

describe('a backup of Vimium', () => {
  const json = '{"settingsVersion":"2.1.2",\n"scrollStepSize":90}';

  test.each([
    `// saved in March\n${json}`,
    `\`\`\`json\n${json}\n\`\`\`\n`,
    `\n${json.replace('90', '90,')}`,
    `My settings\n${json}\nThe end`,
    `\n${json.replace(',', ', // mine')}`,
  ])('is read from %j', (text) => {
    const { format, rc, findings } = translatePeerConfig(text);
    expect([format, findings.at(-1).line]).toEqual(['vimium', 3]);
    expect(rc).toContain('\nset scrollstep=90\n');
  });

  test('is refused if it is cut short, or if more JSON follows it', () => {
    expect(() => translatePeerConfig(json.replace('90', '['.repeat(200)))).toThrow('too deeply in line 2');
    expect(() => translatePeerConfig(json.slice(0, -1))).toThrow('cut short');
    expect(() => translatePeerConfig(`${json}\n${json}`)).toThrow('ends in line 2');
  });

  test('gets a note on keys of filtered hints, and on an alias of a key that browsers keep', () => {
    const settings = { filterLinkHints: true, linkHintNumbers: 'asdf', keyMappings: 'mapkey <c-n> j' };
    expect(imported('vimium', JSON.stringify(settings)).statuses).toEqual(['translated', 'differs', 'differs']);
  });

  test('gets a note on its rules only where two may match one page', () => {
    const statusesOf = (...patterns) =>
      imported('vimium', JSON.stringify({ exclusionRules: patterns.map((pattern) => ({ pattern, passKeys: 'j' })) }))
        .statuses;
    expect(statusesOf('https?://a.test/*', 'https?://b.test/*')).toEqual(['translated', 'translated']);
    expect(statusesOf('https?://a.test/*', '*')).toEqual(['differs', 'differs']);
  });
});
