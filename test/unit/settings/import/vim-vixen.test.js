import { expect, test } from 'vitest';
import { AddressResolver } from '@/lib/browser/open/resolve';
import { imported } from './imported.js';

const from = (format, settings) => imported(format, JSON.stringify(settings, null, 1));

test.each(['vim-vixen', 'vimmatic'])('a section that a file of %s leaves out has its defaults', (format) => {
  const { press, option, rc, findings } = from(format, { properties: { smoothscroll: true } });
  expect(press('dJK<C-d>Fyma!dt')).toEqual([
    'tabclose',
    'tabnext',
    'tabprevious',
    'scroll halfdown',
    'hint tab',
    'yank',
    'mark a',
    'tabclose!',
    ':tabopen ',
  ]);
  expect(['scrollstep', 'smoothscroll', 'defsearch'].map((name) => option(name))).toEqual([64, true, 'google']);
  expect(rc).not.toContain('Not translated');
  expect(findings).toMatchObject([{ line: 3, status: 'translated' }]);
});

test("the user's keymaps replace all default keys", () => {
  expect(from('vim-vixen', { keymaps: { n: { type: 'scroll.top' } } }).press('njd')).toEqual([
    'scroll top',
    '[j]',
    '[d]',
  ]);
});

test.each([
  ['vim-vixen', { type: 'scroll.vertically', count: -3 }, '3scroll up'],
  ['vim-vixen', { type: 'scroll.horizonally', count: 1 }, 'scroll right'],
  ['vim-vixen', { type: 'scroll.pages', count: -1 }, 'scroll pageup'],
  ['vim-vixen', { type: 'scroll.pages', count: 1.5 }, '3scroll halfdown'],
  ['vim-vixen', { type: 'tabs.prev', count: 1 }, 'tabprevious'],
  ['vim-vixen', { type: 'tabs.reload', cache: true }, 'reload!'],
  ['vim-vixen', { type: 'follow.start', newTab: false, background: true }, 'hint'],
  ['vim-vixen', { type: 'follow.start', newTab: true }, 'hint background'],
  ['vimmatic', { type: 'follow.start', newTab: true }, 'hint tab'],
  ['vimmatic', { type: 'tabs.close', force: true }, 'tabclose!'],
  ['vimmatic', { type: 'hint.yankurl' }, 'hint yank'],
])('%s: %j', (format, operation, effect) => {
  expect(from(format, { keymaps: { '<C-E>': operation } }).press('<C-e>')).toEqual([effect]);
});

test('the key that switches the add-on off also switches it on', () => {
  const { press } = from('vim-vixen', { keymaps: { '<A-z>': { type: 'addon.toggle.enabled' } } });
  expect([...press('<A-z>'), ...press('<A-z>', { mode: 'g' })]).toEqual(['passthrough', 'stopinsert']);
});

test('search engines and the blacklist carry over', () => {
  const { config, option } = from('vim-vixen', {
    search: { default: 'google', engines: { google: 'https://g.test/?q={}&hl=es' } },
    blacklist: ['a.test', '*.b.test', 'c.test/mail/*', 'localhost:8888', { url: 'd.test', keys: ['j', '<C-D>'] }],
  });
  expect(new AddressResolver(config).resolve('x y').url).toBe('https://g.test/?q=x%20y&hl=es');
  const off = ['https://a.test/x', 'https://www.b.test/', 'https://c.test/mail/1', 'http://localhost:8888/'];
  const on = ['https://www.a.test/', 'https://b.test/', 'https://c.test/', 'http://localhost/'];
  expect([...off, ...on].filter((url) => option('enabled', url))).toEqual(on);
  expect(option('passkeys', 'https://d.test/')).toBe('j<C-d>');
});

test('what has the wrong form is kept as a comment', () => {
  const settings = {
    keymaps: { a: null, b: { type: 'no.such' }, '': { type: 'zoom.in' } },
    search: 1,
    blacklist: [2],
    other: {},
  };
  expect(from('vimmatic', settings).statuses).toEqual(Array(6).fill('kept'));
});
