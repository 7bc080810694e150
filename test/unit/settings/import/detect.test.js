import { expect, test } from 'vitest';
import { PEERS, translatePeerConfig } from '@/lib/catalog/importer';
import { reasonOf, SECTIONS } from '@/lib/settings/import/table';

test.each([
  ['vimium', '', 'unmap x\nunmap d'],
  ['vimium', 'vimium-options.json', '{"smoothScroll":false}'],
  ['vimium-c', 'vimium-options.json', '{"name":"Vimium C","keyMappings":"map j scrollUp"}'],
  ['vimium-c', 'vimium_c.txt', 'map j scrollUp'],
  ['vimium-c', '', 'map j scrollUp\nmap k scrollDown\nmap f LinkHints.activate'],
  ['vimium-c', '', 'mapKey <c-j:o> <down>'],
  ['cvim', '.cvimrc', 'unmap j'],
  ['cvim', '', "let scrollstep = 90\nsite '*://a.test/*' {\n  unmap j\n  map k scrollPageUp\n}"],
  ['cvim', 'vimium.txt', 'map j scrollUp\nmap k scrollDown\nmap f createHint'],
  ['cvim', '', 'set smoothscroll\nmap j scrollUp'],
  ['vim-vixen', '', '{"keymaps":{"j":{"type":"scroll.top"}}}'],
  ['vimmatic', 'vimmatic.json', '{"keymaps":{"j":{"type":"scroll.top"}}}'],
  ['vimmatic', 'vim-vixen.json', '{"keymaps":{"j":{"type":"hint.quick"}}}'],
  ['vimperator', '', 'nnoremap t :tabopen<Space>'],
  ['vimperator', '.vimperatorrc', 'set wrap\nnnoremap J 5j'],
])('detects %s from %j and %j', (format, name, text) => {
  expect(translatePeerConfig(text, name).format).toBe(format);
});

const FOREIGN = [
  ['Vim or Neovim', '.vimrc', 'set number\nlet mapleader = ","\nnnoremap J 5j\nunmap Y'],
  ['Vim or Neovim', 'init.lua', "vim.opt.number = true\nvim.keymap.set('n', 'J', '5j')"],
  ['IdeaVim', '.ideavimrc', 'set scrolloff=5\nset number\nmap gb <Action>(Back)'],
  ['Vrapper', '.vrapperrc', 'eclipseaction gb org.eclipse.ui.navigate.back\nnnoremap gb :gb<CR>'],
  ['VS Code', 'settings.json', '// mine\n{\n  "editor.fontSize": 14,\n  "vim.leader": ",",\n}'],
  ['VS Code', 'keybindings.json', '// mine\n[\n  { "key": "ctrl+j", "command": "cursorDown" }\n]'],
  ["another program's JSON", 'package.json', '{"name":"vimium","dependencies":{}}'],
  ['shell script', 'install-vimium.sh', '#!/bin/sh\nset -e\ncp vimium.json ~'],
  ['shell script', '.bashrc', 'alias ll="ls -l"\nbind "set completion-ignore-case on"'],
  ['window manager', '.tmux.conf', 'set -g mouse on\nbind h select-pane -L\nbind l select-pane -R'],
  [
    'ordinary text',
    'vimium-notes.txt',
    'Here are the keys that I like best.\nThey took me a week to learn.\nmap j scrollUp',
  ],
  ['uzbl', 'config', 'set show_status = 1\n@cbind j = scroll vertical 20'],
  ['luakit', 'userconf.lua', 'local modes = require "modes"\nmodes.add_binds("normal", {})'],
  ['dwb', 'settings', '[default]\nhint-letter-seq=FDSARTGB\nstartpage=dwb:bookmarks'],
  ['Nyxt', 'config.lisp', '(define-configuration buffer\n  ((default-modes (list :vi-normal-mode))))'],
  ['is a vimanarc', 'vimanarc', 'preset vimium\nnnoremap J 5j'],
  ['backup of Vimana', 'backup.json', '{"vimanaBackup":1,"rc":"map j scrollDown"}'],
];

test.each(FOREIGN)('refuses %s by name, as %s and as pasted text', (name, fileName, text) => {
  expect(() => translatePeerConfig(text, fileName)).toThrow(name);
  expect(() => translatePeerConfig(text)).toThrow(name);
});

test('lines that many programs have are not taken for those of one, unless the user chooses it', () => {
  const text = 'set ignorecase\nnnoremap J 5j';
  expect(() => translatePeerConfig(text)).toThrow('does not look like');
  expect(() => translatePeerConfig(text, '_vimrc')).toThrow('Vim or Neovim');
  expect(translatePeerConfig(text, '_vimrc', { format: 'vimperator' }).rc).toContain('nnoremap J 5j');
});

test('a misspelt reason in a table is not taken for a shell command', () => {
  const rules = PEERS.flatMap(({ table }) => SECTIONS.flatMap((section) => table[section]));
  expect(rules.filter((rule) => /^!\w+$/.test(rule.target) && !reasonOf(rule))).toEqual([]);
});

test("one line that looks like a peer's does not decide for a file of another language", () => {
  const text = 'order += "disk"\norder += "load"\nload {\nformat = "%1min"\n}\ncolors = true\ninterval = 5';
  expect(() => translatePeerConfig(text)).toThrow('does not look like');
});

test.each([
  ['surfingkeys', "```js\napi.map('J', 'E');\n```\n"],
  ['qutebrowser', "\n```python\nconfig.bind('J', 'tab-prev')\n```"],
  ['qutebrowser', '```\nconfig_version: 2\nsettings: { messages.timeout: { global: 9 } }\n```'],
])('a text for %s is read inside a Markdown code fence (%#)', (format, text) => {
  expect(translatePeerConfig(text)).toMatchObject({ format, findings: [{ status: 'translated' }] });
});
