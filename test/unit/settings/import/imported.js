import { expect, test } from 'vitest';
import { translatePeerConfig } from '@/lib/catalog/importer';
import { Program } from '@/lib/core/ex/program';
import { findOption } from '@/lib/core/ex/registry';
import { Engine } from '@/lib/core/keys/engine';
import { parseKeys } from '@/lib/core/keys/notation';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { toStrokes } from '@/lib/core/keys/types';
import { compile } from '@/lib/core/rc/compile';
import { makeLayers } from '@/lib/core/rc/make-snapshot';

const URL = 'https://example.com/';

/** Feeds keys to the key engine. The command line is a stand-in that only collects its text. */
function pressKeys(config, keys, { mode = 'n', url = URL, wait = true } = {}) {
  const layers = makeLayers(config).filter(({ site }) => !site || new RegExp(...site).test(url));
  const langmap = layers.find(({ options }) => options?.langmap).options.langmap;
  const base = { name: mode, maps: mode, counts: /[nvtp]/.test(mode), typing: /[ic]/.test(mode) };
  const log = [];
  let line;

  function openCommandLine(text) {
    line = text;
    const leave = engine.push({
      name: 'cmdline',
      maps: 'c',
      typing: true,
      onKey({ key }) {
        if (key !== '<CR>' && key !== '<Esc>') return void (line += key);
        if (key === '<CR>') log.push(line);
        line = undefined;
        leave();
      },
    });
  }

  const engine = new Engine({
    settings: () => ({
      timeout: Infinity,
      maxmapdepth: 100,
      countlimit: 1000,
      langmap: Object.fromEntries(langmap.map((pair) => [...pair])),
    }),
    baseMode: () => base,
    mappings: (name, builtinOnly) => layers.slice(builtinOnly ? -1 : 0).flatMap(({ maps }) => maps?.[name] ?? []),
    run({ ex }, { count = '' }) {
      if (ex === 'cmdline') openCommandLine('');
      else log.push(`${count}${unprotectText(ex)}`);
    },
    replay: ({ key }) => void log.push(`[${key}]`),
    failed: (error, runaway) => log.push(runaway ? 'runaway' : String(error)),
  });
  for (const stroke of toStrokes(parseKeys(keys), { from: 'user' }))
    if (!engine.press(stroke)) log.push(`[${stroke.key}]`);
  if (wait) engine.flush();
  engine.cancel();
  return line === undefined ? log : [...log, `:${line}`];
}

function runLine(config, ex) {
  const context = { url: () => URL, need: () => '', show() {}, problem() {}, changed() {} };
  const program = new Program({ ex }, context);
  const effects = [];
  for (let effect; (effect = program.advance(config));) effects.push(unprotectText(effect.text).trim());
  return effects;
}

/**
 * Imports a text, and compiles the result, which must have no errors. With `switchOn`, the lines that run code are
 * switched on first, as a user would do it.
 */
export function imported(format, text, { switchOn = false } = {}) {
  const result = translatePeerConfig(text, '', { format });
  const rc = switchOn ? result.rc.replace(/^(" Switched off: .*\n)" /gm, '$1') : result.rc;
  const { config, problems } = compile(rc);
  expect(problems).toEqual([]);
  return {
    rc,
    config,
    findings: result.findings,
    statuses: result.findings.map(({ status }) => status),
    remarks: result.findings.map(({ remark }) => remark).join('\n'),
    option: (name, url = URL) => config.option(findOption(name), url),
    /**
     * What the keys do: each command that runs, after its count; `[key]` for a key that goes to the page; and last
     * `:text` if the command line is left open. Options: `mode`, `url`, and `wait: false` to let no sequence time out.
     */
    press: (keys, options) => pressKeys(config, keys, options),
    /** The built-in commands that a typed line comes to, once the user's own commands are expanded. */
    run: (line) => runLine(config, line),
  };
}

/** Each row: the format, the file, the keys, what they do, a part of the note if there is one, and options of `press`. */
export function testKeys(rows) {
  test.each(rows.map((row) => [...row, undefined, undefined].slice(0, 6)))(
    '%s: %j, then %j',
    (format, text, keys, commands, note, options) => {
      const { press, remarks } = imported(format, text);
      expect(press(keys, options)).toEqual(commands);
      expect(remarks.trim()).toEqual(note ? expect.stringContaining(note) : '');
    },
  );
}
