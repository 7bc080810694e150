import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PEERS, translatePeerConfig } from '@/lib/catalog/importer';
import { setAddition } from '@/lib/core/config/additions';
import { booleanOption } from '@/lib/core/config/option';
import { command } from '@/lib/core/ex/command';
import { compile, RC_NAME } from '@/lib/core/rc/compile';
import { PRESET_NAMES, presetText } from '@/lib/core/rc/presets';
import { reservedKeys } from '@/lib/settings/forms/conflicts';
import { PLACEHOLDER, reasonOf } from '@/lib/settings/import/table';
import { findMappingWarnings } from '@/lib/settings/warnings/mappings';
import { findVimiumLines } from '@/lib/settings/warnings/vimium-lines';
import { MAX_WARNINGS, mergeWarnings } from '@/lib/settings/warnings/warning';

function warningsOf(text, { scripts = {}, hasUnreadScripts = false } = {}) {
  const compiled = compile(text, scripts);
  const texts = [text, ...Object.values(scripts)];
  const environment = { reservedKeys: reservedKeys({ firefox: false, mac: false }), texts, hasUnreadScripts };
  return mergeWarnings(findMappingWarnings(compiled, environment), findVimiumLines(RC_NAME, text, compiled.problems));
}

const messagesOf = (...args) => warningsOf(...args).map(({ message }) => message);
const TYPO = 'Unknown command "tabnxt". Did you mean "tabnext"?';

test.each([
  ['nnoremap x <Cmd>tabnxt<CR>', `x will fail when you press it. ${TYPO}`],
  ...[
    'map x :tabnxt<CR>',
    'nnoremap x <:tabnxt>',
    'nmap -ex x tabnxt',
    'nmap -count x :tabnxt<CR>',
    'nnoremap x :<C-u>2tabnxt<CR>',
    'nnoremap x :<count>tabnxt<CR>',
    'nnoremap x :reload \\| tabnxt<CR>',
    'nnoremap x :reload<CR>:tabnxt<CR>',
    'nnoremap x ggyy:tabnxt<CR>',
    'inoremap jk <Esc>:tabnxt<CR>',
    'hnoremap x <Cmd>silent tab tabnxt<CR>',
    'nnoremap x <Cmd>tabdo tabnxt<CR>',
    'nnoremap x <Cmd>hint run tabnxt <url><CR>',
    'site a.test nnoremap x <Cmd>tabnxt<CR>',
    'js 1\nnnoremap x <Cmd>tabnxt<CR>',
  ].map((rc) => [rc, TYPO]),
  ['nnoremap x :Missing<CR>', 'Unknown command "Missing"'],
  ['command Two echo\nnnoremap x :Two 2<CR>', '"2"'],
  ['nnoremap x <Cmd>scroll dwon<CR>', 'Did you mean "down"?'],
  ['nnoremap x <Cmd>set darkmod!<CR>', 'Unknown option "darkmod". Did you mean "darkmode"?'],
  ['nnoremap x :setlocal scrollstep=far<CR>', '"far" is not a whole number'],
  ['nnoremap x :1,2help<CR>', 'range'],
  ['nnoremap <C-t> j', 'The browser keeps <C-t> for itself'],
  ['inoremap g<C-w> j', 'The browser keeps <C-w> for itself'],
  ['nnoremap x <Cmd>tabnext', '<Cmd> has no <CR>'],
  ['nnoremap <Ctrl-j> j', '<Ctrl-j> is not the name of a key'],
  ['nnoremap <Spcae>j j', '<Spcae> is not the name of a key'],
  ['nnoremap x tabnext<CR>', 'write: <Cmd>tabnext<CR>'],
  ['nmap x scroll top', 'write: <Cmd>scroll top<CR>'],
  ['map x passNextKey normal', '"passNextKey" is an action of Vimium'],
])('warns of %j', (rc, message) => {
  expect(compile(rc).problems).toEqual([]);
  expect(messagesOf(rc)).toEqual([expect.stringContaining(message)]);
});

test.each([
  'nnoremap x :Later<CR>\ncommand Later reload',
  'nnoremap x :Lat<CR>\ncommand Later reload',
  'nnoremap x :Late<CR>\nautocmd PageLoad * command! -nargs=0 Late reload',
  'nnoremap x :source more \\| Anything<CR>',
  'nnoremap x :silent! Missing<CR>',
  'nnoremap x :tabnxt',
  'nnoremap x :dark<Space>',
  'nnoremap x :tabn<Tab><CR>',
  'nnoremap x :open <C-r>+<CR>',
  'nnoremap x :<CR>',
  'nnoremap x :1,3tabclose<CR>',
  'nnoremap x :%reload \\| 2tabnext<CR>',
  'nnoremap x :<count>,$tabclose<CR>',
  'nnoremap x <Cmd>zoom <count><CR>',
  'nnoremap x<Any> <Cmd>buffer <Any><CR>',
  'nnoremap x<Any> <Cmd>set scrollstep=<Any>0<CR>',
  'nnoremap x <Cmd>set nosmoothscroll invdarkmode all& scrollstep?<CR>',
  'nnoremap x :unmap zz \\| echo later \\| echoerr "no"<CR>',
  'nnoremap x :open a \\| b<CR>',
  'nnoremap x <Cmd>hint program mpv<CR>',
  'nnoremap x <Cmd>hint run zoom <text><CR>',
  'nnoremap x ohttp://a.test:80<CR>',
  'nnoremap x /note:this<CR>',
  'nnoremap x <Cmd>find<CR>:colon<CR>',
  'nnoremap x m:x<CR>',
  'vnoremap x f:y<CR>',
  'inoremap ;s :smile:<CR>',
  'inoremap <br> reload',
  'cnoremap ;t tabnext',
  'cabbrev nxt tabnext\nnmap x :nxt<CR>',
  'nnoremap : /\nnmap x :word<CR>',
  'nnoremap -js x tabnxt()',
  'nnoremap <C-t> j\nnunmap <C-t>',
  'unmap x',
  'unmap zzz',
  'js <<EOF\nmap e scrollPageUp\nEOF\nnnoremap x :FromScript<CR>',
  "js vimana.command('tabnxt', () => 1)\nnnoremap x :tabnxt<CR>",
  'finish\nmap e scrollPageUp',
])('does not warn of %j', (rc) => {
  expect(messagesOf(rc)).toEqual([]);
});

test('a wrong line gets its warning also if a later line maps the same key', () => {
  expect(warningsOf('nnoremap x :tabnxt<CR>\nnnoremap x j')).toMatchObject([{ line: 1 }]);
});

test('scripts define commands, and their warnings name them', () => {
  const scripts = { more: 'command Mine reload\n\nnmap y :tabnxt<CR>', unsourced: 'command -bang Other reload' };
  const rc = 'nmap a :Mine<CR>\nnmap b :Other<CR>\nsource more\nsource more';
  expect(warningsOf(rc, { scripts })).toMatchObject([{ script: 'more', line: 3 }]);
});

test('with unread scripts, only near misses of known names are reported', () => {
  const rc = 'nmap a :Theirs<CR>\nnmap b :set theiroption<CR>\nnmap c :tabnxt<CR>';
  expect(warningsOf(rc, { hasUnreadScripts: true })).toMatchObject([{ line: 3 }]);
});

test("a plugin's commands and options are known", ({ onTestFinished }) => {
  const rc = 'nmap a :readlater<CR>\nnmap b :set readall!<CR>';
  expect(warningsOf(rc)).toHaveLength(2);
  onTestFinished(() => void setAddition('plugins', undefined));
  const options = [booleanOption({ name: 'readall', default: false })];
  setAddition('plugins', { commands: [command({ name: 'readlater' })], options });
  expect(warningsOf(rc)).toEqual([]);
});

test('the number of warnings is limited', () => {
  const rc = Array.from({ length: 1000 }, (_, index) => `nmap x${index} :tabnxt<CR>`).join('\n');
  expect(warningsOf(rc)).toHaveLength(MAX_WARNINGS);
});

describe("Vimium's lines", () => {
  test.each([
    ['map e scrollPageUp', 'nnoremap e <Cmd>scroll halfup<CR>'],
    ['map e reload', 'nnoremap e <Cmd>reload<CR>'],
    ['map <c-A> scrollDown count=5', 'nnoremap <C-S-a> 5<Cmd>scroll down<CR>'],
    ['map g goUp', 'nnoremap -nowait g <Cmd>parent<CR>'],
    ['map s Marks.activateCreateMode', 'nnoremap s<Any> <Cmd>mark <Any><CR>'],
    ['  site a.test nnoremap e goBack', '  site a.test nnoremap e <Cmd>back<CR>'],
    ['unmap m', 'nunmap m<Any>'],
    ['unmapAll', 'nmapclear!\nnmapclear :'],
    ['mapkey ç c', 'set langmap+=çc'],
  ])('%j is offered ours', (before, after) => {
    expect(warningsOf(`" mine\n${before}\nnnoremap m j`)).toMatchObject([{ line: 2, fix: { before, after } }]);
    expect(compile(after).problems).toEqual([]);
    expect(warningsOf(after)).toEqual([]);
  });

  test('every action of the table is recognised', () => {
    const actions = PEERS.filter(({ id }) => id.startsWith('vimium')).flatMap(({ table }) => table.actions);
    const names = actions
      .filter((rule) => !rule.pattern && !reasonOf(rule) && !/^@(open|runKey|zoom)/.test(rule.target))
      .flatMap(({ spellings }) => spellings);
    expect(names.length).toBeGreaterThan(80);
    const lines = names.map((name) => `map e ${name}`);
    expect(lines.filter((line) => !warningsOf(line)[0]?.fix)).toEqual([]);
  });
});

describe('no false alarms', () => {
  test.each(PRESET_NAMES)('in the preset %s', (name) => {
    expect(messagesOf(`preset ${name}\n${presetText(name)}`)).toEqual([]);
  });

  test('in the rule sets of sites', () => {
    const folder = 'lib/browser/sitekeys/sets';
    const texts = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
    expect(texts.length).toBeGreaterThan(5);
    expect(texts.flatMap((text) => messagesOf(text))).toEqual([]);
  });

  const MAPPING_OF = {
    vimium: { actions: (keys, action) => `map ${keys} ${action}` },
    'vimium-c': { actions: (keys, action) => `map ${keys} ${action}` },
    cvim: { commands: (keys, line) => `map ${keys} :${line}<CR>`, actions: (keys, action) => `map ${keys} ${action}` },
    tridactyl: { commands: (keys, line) => `bind ${keys} ${line}` },
    qutebrowser: { commands: (keys, line) => `config.bind('${keys}', ${JSON.stringify(line)})` },
    surfingkeys: { keys: (keys, own) => `api.map('${keys}', ${JSON.stringify(own)});` },
    vieb: {
      commands: (keys, line) => `nmap ${keys} <:${line}>`,
      actions: (keys, action) => `nmap ${keys} <${action}>`,
    },
  };
  const typed = { commands: (keys, line) => `nmap ${keys} :${line}<CR>` };
  const sampleFor = (_, kind) =>
    ({ n: '120', count: '30', index: '2', name: 'PageLoad', ex: 'open a', keys: 'j' })[kind] ?? 'example';

  // docv has no mappings, and a JSON file has no lines to write them in.
  test.each(PEERS.filter(({ id }) => !['docv', 'vim-vixen', 'vimmatic'].includes(id)))(
    'in what is imported from $title',
    (peer) => {
      const lines = Object.entries(MAPPING_OF[peer.id] ?? typed).flatMap(([section, write]) =>
        [...peer.table[section], ...(peer.base?.table[section] ?? [])].map(({ name, pattern }, index) =>
          write(`z${section[0]}${index}z`, name + pattern.replace(PLACEHOLDER, sampleFor)),
        ),
      );
      const { rc } = translatePeerConfig(lines.join('\n'), '', { format: peer.id });
      expect(rc.match(/^\w*map .*z[ack]\d+z/gm).length).toBeGreaterThan(15);
      expect(messagesOf(rc)).toEqual([]);
    },
  );
});
