import '@/lib/catalog/declarations';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createFrameDecoder, encodeFrame } from '@/companion/framing';
import { normalForm } from '@/companion/normal-form';
import { PEERS, translatePeerConfig } from '@/lib/catalog/importer';
import { siteMatches } from '@/lib/core/config/site-pattern';
import { settingWord } from '@/lib/core/ex/option-value';
import { readRange, resolveRange } from '@/lib/core/ex/range';
import { ExReader, quoteString, quoteWord } from '@/lib/core/ex/reader';
import { allOptions, findOption } from '@/lib/core/ex/registry';
import { parseKeys, printKeys } from '@/lib/core/keys/notation';
import { protectText } from '@/lib/core/keys/protected-text';
import { compile } from '@/lib/core/rc/compile';
import { RpcPeer, splitIntoPackets } from '@/lib/integrations/companion/rpc-peer';
import { session } from '../language/commands/session.js';
import {
  commands,
  EX,
  fuzz,
  KEYS,
  line,
  PEER_PIECES,
  RANGES,
  SITES,
  split,
  textOf,
  typing,
  unlessRefused,
  VALUES,
} from './support.js';

const configuring = commands.filter(({ configure }) => configure);

describe('keys', () => {
  test('are read back as they are printed', async () => {
    const check = ([text, readable]) => {
      const steps = parseKeys(text);
      expect(parseKeys(printKeys(steps, readable))).toEqual(steps);
    };
    await fuzz(fc.tuple(textOf(KEYS), fc.boolean()), check, 200);
  });
});

describe('Ex', () => {
  test('words and strings are read back as they are quoted', async () => {
    const check = (text) => {
      expect(new ExReader(quoteWord(text)).word().text).toBe(text);
      expect(new ExReader(quoteString(text)).quoted()).toBe(text);
    };
    await fuzz(textOf(EX), check, 200);
  });

  test('typed lines leave an rc without errors, whose normal form is that of its normal form', async () => {
    const check = async (lines) => {
      const typed = typing();
      for (const each of lines) await unlessRefused(() => typed.run(each));
      const compiled = compile(typed.rc, new Proxy({}, { getOwnPropertyDescriptor: () => ({ configurable: true }) }));
      expect([compiled.problems, compiled.actions]).toEqual([[], []]);
      expect(normalForm(compile(normalForm(compiled)))).toBe(normalForm(compiled));
    };
    const words = fc.array(textOf(EX, 2), { maxLength: 3 }).map((parts) => parts.join(' '));
    await fuzz(fc.array(line(configuring, words), { maxLength: 4 }), check, 100);
  });

  test('page text adds no command to any line, nor to the rc that the line leaves', async () => {
    const attack = textOf(split('| " \' \\ <CR> <Cmd> <Bar> <args> <<A : -js').concat('\n', '\r'), 4);
    const check = async ([start, text]) => {
      const typed = typing();
      await unlessRefused(() => typed.run(start + protectText(`${text}quitall${text}\nquitall`)));
      expect(typed.effects.filter(({ name }) => name === 'quitall').length).toBeLessThanOrEqual(
        Number(start.startsWith('quitall')),
      );
      expect(compile(typed.rc).actions).toEqual([]);
    };
    const before = fc.constantFrom('', 'x ', 'X ', '"', "'", 'homepage=', 'x = "', 'PageLoad * ');
    await fuzz(fc.tuple(line([...commands, ...configuring, ...configuring], before), attack), check, 200);
  });
});

describe('ranges', () => {
  const tabs = [{ title: 'a' }, { title: '/', discarded: true }, { url: 'a1' }];

  // Nothing in Vimana prints a range, so this is the grammar once more.
  const printAddress = ({ base, offset }) =>
    (base.flags === undefined
      ? base
      : `${base.flags}/${base.pattern.replace(/\\.|\//gs, (part) => (part === '/' ? '\\/' : part))}/`) +
    (offset === 0 ? '' : `${offset > 0 ? '+' : ''}${offset}`);

  test('name tabs or are refused, and mean the same when they are spelled out', async () => {
    const check = async (text) => {
      const range = await unlessRefused(() => readRange(new ExReader(text)));
      if (!range) return;
      const again = readRange(new ExReader([range.from, range.to].filter(Boolean).map(printAddress).join()));
      const resolve = (each) => unlessRefused(() => resolveRange(each, tabs, 1));
      expect(await resolve(again)).toEqual(await resolve(range));
    };
    await fuzz(textOf(RANGES, 7), check, 200);
  });
});

describe(':set', () => {
  const option = fc.constantFrom(...allOptions());
  const operator = fc.constantFrom('=', '=', '+=', '-=', '^=', '!=', ':', '!', '&', '?');

  test('leaves a value that is read back as it is printed, and as it is saved', async () => {
    const check = async ([known, sign, text]) => {
      const typed = typing();
      await unlessRefused(() => typed.run(`set ${known.name}${sign}${text}`));
      const value = typed.option(known.name);
      for (const rc of [`set ${settingWord(known, value)}`, typed.rc])
        expect(JSON.stringify(session(rc).option(known.name)), rc).toBe(JSON.stringify(value));
    };
    await check([findOption('hinttags'), '^=', '\\']);
    await fuzz(fc.tuple(option, operator, textOf(VALUES, 5)), check, 200);
  });
});

describe('site patterns', () => {
  test('match a URL or not, and mean the same once they are saved', async () => {
    const check = async ([pattern, rest]) => {
      const [typed, url] = [typing(), `https://a.test${rest}`];
      await unlessRefused(() => siteMatches(pattern, url));
      await unlessRefused(() => typed.run(`site ${pattern} set tm=1`));
      expect(session(typed.rc).option('timeoutlen', url)).toBe(typed.option('timeoutlen', url));
    };
    await fuzz(fc.tuple(textOf(SITES, 6), textOf(SITES, 4)), check, 200);
  });
});

describe('importers', () => {
  const format = fc.constantFrom(undefined, ...PEERS.map(({ id }) => id));

  test('make an rc without errors of any text or bytes, or refuse them', async () => {
    const check = async ([input, chosen]) => {
      const result = await unlessRefused(() => translatePeerConfig(input, '', { format: chosen }));
      if (result) expect(compile(result.rc).problems).toEqual([]);
    };
    await fuzz(
      fc.tuple(fc.oneof({ arbitrary: textOf(PEER_PIECES, 16), weight: 4 }, fc.uint8Array()), format),
      check,
      25,
    );
  });
});

describe('native frames', () => {
  const cut = (bytes, size) =>
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
  const size = fc.integer({ min: 1, max: 40 });

  test('carry any call, however the bytes are cut', async () => {
    const check = ([input, step]) => {
      const [decode, inputs] = [createFrameDecoder(), []];
      const peer = new RpcPeer(() => {}, { take: (given) => void inputs.push(given) });
      const bytes = Buffer.concat(
        [...splitIntoPackets(JSON.stringify({ id: 1, call: 'take', input }))].map(encodeFrame),
      );
      for (const packet of cut(bytes, step).flatMap(decode)) peer.receive(packet);
      expect(JSON.stringify(inputs)).toBe(JSON.stringify([input]));
    };
    await fuzz(fc.tuple(fc.oneof(fc.jsonValue(), textOf(EX)), size), check, 100);
  });

  test('that are damaged end the connection with an error, and call no method that is not offered', async () => {
    const replies = [];
    const name = fc.constantFrom('constructor', '__proto__', 'toString', 'valueOf');
    const message = fc.oneof(
      fc.jsonValue(),
      fc.record({ id: fc.nat(2), call: name }),
      fc.record({ id: fc.nat(2), reply: fc.jsonValue() }),
    );
    const packet = fc.oneof(
      fc.jsonValue(),
      message.map((value) => ({ text: JSON.stringify(value) })),
    );
    const check = ([packets, flips, step]) => {
      const bytes = Buffer.concat(packets.map(encodeFrame));
      for (const [at, value] of flips) bytes[at % bytes.length] = value;
      const [decode, peer] = [
        createFrameDecoder(),
        new RpcPeer(({ text }) => replies.push(JSON.parse(text).reply), {}),
      ];
      try {
        for (const part of cut(bytes, step)) for (const each of decode(part)) peer.receive(each);
      } catch (error) {
        expect(error).toBeInstanceOf(Error);
      }
    };
    const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 });
    await fuzz(fc.tuple(fc.array(packet, { minLength: 1, maxLength: 3 }), flips, size), check, 200);
    await new Promise(setImmediate);
    expect(replies.length).toBeGreaterThan(0);
    expect(replies.filter(({ error }) => !error?.startsWith('There is no method'))).toEqual([]);
  });
});
