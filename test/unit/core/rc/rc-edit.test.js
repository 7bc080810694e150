import { expect, test } from 'vitest';
import { session } from '../../language/commands/session.js';

test.each([
  ['a new setting is added', '" mine', 'set tm=5', '" mine\nset timeoutlen=5\n'],
  [
    'a setting is changed in place',
    '" a\nse tm=1 noto " why\n" b\n',
    'set tm+=4',
    '" a\nse timeoutlen=5 noto " why\n" b\n',
  ],
  ['a switch too', 'set noto tm=1\n', 'set to!', 'set timeout tm=1\n'],
  [
    'on a continuation line',
    'set noto\n  \\ tm=1\n  \\ mmd=2\n',
    'set tm=5',
    'set noto\n  \\ timeoutlen=5\n  \\ mmd=2\n',
  ],
  ['a reset removes the word', 'set noto tm=1 mmd=2\n', 'set tm&', 'set noto mmd=2\n'],
  ['or the line', '" a\nset tm=1\n" b\n', 'set tm&', '" a\n" b\n'],
  ['but not its comment', 'set tm=1 " why\n', 'set tm&', '" why\n'],
  ['or the command in a chain', 'set tm=1 | set noto\n', 'set tm& | set to&', ''],
  ['nothing changes for the same value', 'se tm=5', 'set tm=5', 'se tm=5'],
  ['line ends are kept', 'set noto\r\n', 'set tm=5', 'set noto\r\nset timeoutlen=5\r\n'],
  ['a mapping is replaced', 'nmap a j\nnmap b k\n', 'nn a G', 'nnoremap a G\nnmap b k\n'],
  ['a mapping is removed', 'map a j\nnmap b k\n', 'unmap a', 'nmap b k\n'],
  ['half of a mapping is not', 'map a j\n', 'nunmap a', 'map a j\nnunmap a\n'],
  [
    'a site keeps its own line',
    'set tm=1\nsite a.com set tm=2\n',
    'site a.com set tm=3',
    'set tm=1\nsite a.com set timeoutlen=3\n',
  ],
  ['a new site rule', '', 'site a.com unmap j | set noto', 'site a.com unmap j\nsite a.com set notimeout\n'],
  ['a variable is saved as its value', 'let n = 1\n', 'let n += 1', 'let n = 2\n'],
  [
    'unless later lines depend on it',
    'let mapleader = ","\nmap <Leader>a j\n',
    'let mapleader = ";"',
    `let mapleader = ","\nmap <Leader>a j\nlet mapleader = ';'\n`,
  ],
  ['what :execute wrote is overridden', 'exe "set tm=" . 1\n', 'set tm=2', 'exe "set tm=" . 1\nset timeoutlen=2\n'],
  ['lines go before :finish', 'set noto\nfinish\nnotes', 'set tm=2', 'set noto\nset timeoutlen=2\nfinish\nnotes'],
  ['bad lines stay', 'oops\n', 'command A echo 1', 'oops\ncommand! A echo 1\n'],
  [
    'clearing many lines deletes none',
    'nmap a j\nnmap b j\nnmap c j\n',
    'mapclear',
    'nmap a j\nnmap b j\nnmap c j\nmapclear\n',
  ],
  ['-nopersist and :setlocal stay out', '', 'map -nopersist a j | setlocal tm=1', ''],
  [
    'a chain under :site goes as a whole, and the comment after it stays',
    'site a.com set passkeys=j | set passkeys+=k\n" note\n',
    'site a.com set passkeys&',
    '" note\n',
  ],
  ['a comment after :site stays', 'site a.com set tm=1 " why\n', 'site a.com set tm&', '" why\n'],
  ['the rest of its chain stays', 'site a.com set tm=1 | set noto\n', 'site a.com set tm&', 'site a.com set noto\n'],
  [
    "an absent plugin's option stays",
    'site a.com set tm=1 | set absent=2\n',
    'site a.com set tm&',
    'site a.com set absent=2\n',
  ],
  [':silent goes with its command', 'set noto | silent! set tm=1\n', 'set tm&', 'set noto\n'],
  ['a word that is there twice', 'set tm=1 tm=2\n" note\n', 'set tm&', '" note\n'],
  ['the preset', 'preset none\n', 'preset vimb', 'preset vimb\n'],
])('%s', async (_, before, line, after) => {
  const typed = session(before);
  await typed.run(line);
  expect(typed.rc).toBe(after);
});
