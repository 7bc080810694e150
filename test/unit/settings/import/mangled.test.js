import fc from 'fast-check';
import { expect, test } from 'vitest';
import { translatePeerConfig } from '@/lib/catalog/importer';
import { UserError } from '@/lib/core/i18n/errors';
import { compile } from '@/lib/core/rc/compile';

const SAMPLES = {
  'vimium-c': JSON.stringify({
    keyMappings: [
      'map <c-k:i> openUrl url="https://a.test/" reuse=0',
      'run s 2goBack+reload',
      'mapKey a <c-b>',
      'unmap 1',
    ],
    searchEngines: ['a|b: https://a.test/$s{$1/$2} blank=https://a.test/ A'],
    exclusionRules: [{ pattern: ':https://a.test/', passKeys: 'j <c-k>' }],
  }),
  cvim: `let @@a = "a.test"
let blacklists = ["*://a.test/*", "@*://*.a.test/b"]
let qmark a = ["https://a.test/"]
command w tabnew wikipedia
f(a) -> {{ go(a) }}
site '*://a.test/*' {
map <Leader>m* setMark
call :pintab
}
map z :open& @@a/@%<CR>
map Z 2z`,
  vimmatic: JSON.stringify({
    keymaps: { '<C-D>': { type: 'scroll.pages', count: 2 }, d: { type: 'tabs.close', select: 'left' } },
    search: { default: 'a', engines: { a: 'https://a.test/{}' } },
    blacklist: ['*.a.test/b', { url: 'a.test', keys: ['j'] }],
    styles: { hint: { color: 'red' } },
  }),
};

const noise = fc.constantFrom(
  ...'|"\'\\<>! =,*{}\n',
  '\\n',
  '\\nquitall\\n',
  '|quitall',
  '<CR>',
  'constructor',
  '__proto__',
  '\u2028',
);

test.each(Object.entries(SAMPLES))(
  'a mangled file of %s gives a message, or an rc without errors',
  (format, sample) => {
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(3), noise), { minLength: 1, maxLength: 2 });
    const check = (list) => {
      const text = list.reduce(
        (result, [at, cut, added]) => result.slice(0, at) + added + result.slice(at + cut),
        sample,
      );
      let rc;
      try {
        ({ rc } = translatePeerConfig(text, '', { format }));
      } catch (error) {
        if (error instanceof UserError) return;
        throw error;
      }
      const { problems, actions } = compile(rc);
      expect([problems, actions.filter((action) => !JSON.stringify(action).includes('qmark'))]).toEqual([[], []]);
    };
    fc.assert(fc.property(edits, check), { numRuns: 30, seed: 1 });
  },
);
