import { expect, test } from 'vitest';
import '@/lib/catalog/declarations';
import { compile } from '@/lib/core/rc/compile';
import { describeRcChange } from '@/lib/settings/backup/describe-rc-change';

test.each([
  ['', 'map s <Cmd>scroll down<CR>\nset scrollstep=80', 'Mapped s to “Scroll down”, changed the scrolling step to 80'],
  ['set scrollstep=80', '', 'Reset the scrolling step'],
  ['', 'site a.test set darkmode', 'Turned on dark mode for a.test'],
  ['', 'nunmap j', 'Removed the key j'],
  ['nunmap j\nnmap k G\nnmap s G', '', 'Reset the key j, reset the key k, removed the key s'],
  ['nmap s G', 'nmap s G\nnunmap s', 'Removed the key s'],
  ['', 'searchengine -description=Wiki w https://w.test/%s', 'Added the search engine Wiki'],
  ['', 'delsearchengine !w', 'Removed the search engine Wikipedia'],
  ['', 'preset vieb', "Changed the preset to Vieb's keys"],
  ['command! Top scroll top', 'tabopen a.test', 'Removed “command! Top scroll top”, added “tabopen a.test”'],
  ['', 'nunmap j\nnunmap k\nnunmap h\nnunmap l', 'Removed the key j, removed the key k, removed the key h, and 1 more'],
  ['', 'wrong', 'Added a line with an error'],
  ['set scrollstep=80', '" a note\nset scrollstep=80', 'Edited the text without changing a setting'],
])('from %j to %j: %s', (before, after, description) =>
  expect(describeRcChange(compile(before), compile(after))).toBe(description),
);
