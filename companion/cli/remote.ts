import { createInterface } from 'node:readline';
import { endsInHereDocument } from '@/lib/core/ex/lines';
import { isListing, type Output } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import { protect } from '@/lib/core/keys/literal';
import type { RemoteEvent } from '@/lib/integrations/companion/protocol';
import { type Choice, type Connection, withChosen, withRunning } from './connect';
import { Exit, field, misuse, readArguments, STATUS, type Subcommand } from './subcommand';

const BROWSER = { browser: { type: 'string', short: 'b' } } as const;
const JSON_FLAG = { json: { type: 'boolean' } } as const;
const COMMON = { ...BROWSER, ...JSON_FLAG, all: { type: 'boolean', short: 'a' } } as const;

function print(json: boolean | undefined, value: unknown, rows: (string | number)[][]): void {
  if (json) console.log(JSON.stringify(value));
  else for (const row of rows) console.log(row.map(field).join('\t'));
}

function withEach(choice: Choice, work: (connection: Connection) => Promise<void>): Promise<void> {
  return withChosen(choice, async (chosen) => {
    for (const connection of chosen) await work(connection);
  });
}

export const list: Subcommand = (args) => {
  const { values } = readArguments('list', args, JSON_FLAG, [0, 0]);
  return withRunning(async (running) => {
    const all = await Promise.all(
      running.map(async ({ id, browser, ask }) => ({ id, browser, ...(await ask.status({})) })),
    );
    print(
      values.json,
      all,
      all.map(({ id, browser, tabs }) => [id, browser, tabs]),
    );
    if (all.length === 0) throw new Exit(t('remote.none'), STATUS.noBrowser);
  });
};

function printOutput(output: Output, json: boolean | undefined): void {
  if (isListing(output)) return print(json, output, output.rows);
  const said = typeof output === 'string' ? { level: 'info', text: output } : output;
  if (said.level === 'error') process.exitCode = 1;
  const lines = said.text.split('\n').map((line) => [line]);
  if (json || said.level === 'info') print(json, said, lines);
  else console.error(lines.flat().map(field).join('\n'));
}

/** Each command as soon as it has come, so that a program can keep a pipe open. */
async function* commandsOnInput(): AsyncGenerator<string> {
  let command = '';
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    command += `${line}\n`;
    if (endsInHereDocument(command)) continue;
    if (command.trim()) yield command;
    command = '';
  }
  if (command) yield command;
}

export const exec: Subcommand = (args) => {
  const split = args.includes('--') ? args.indexOf('--') : args.length;
  const data = args.slice(split + 1).map((text) => protect(text) || "''");
  const { values, positionals } = readArguments('exec', args.slice(0, split), COMMON, [
    data.length > 0 ? 1 : 0,
    Infinity,
  ]);
  const typed = [...positionals, ...data].join(' ');
  return withChosen(values, async (chosen) => {
    for await (const line of typed && typed !== '-' ? [typed] : commandsOnInput()) {
      for (const { ask } of chosen) {
        for (const output of await ask.exec({ line })) printOutput(output, values.json);
      }
    }
  });
};

export const get: Subcommand = (args) => {
  const { values, positionals } = readArguments('get', args, COMMON, [1, 2]);
  const [what, argument] = positionals;
  if (what === 'tabs' && argument === undefined) {
    return withEach(values, async ({ ask }) => {
      const tabs = await ask.tabs({});
      print(
        values.json,
        tabs,
        tabs.map(({ window, tab, active, url, title }) => [window, tab, active ? '*' : '-', url, title]),
      );
    });
  }
  if (what === 'option' && argument) {
    return withEach(values, async ({ ask }) => {
      const { value, text } = await ask.option({ name: argument });
      print(values.json, value, [[text]]);
    });
  }
  if ((what !== 'url' && what !== 'title') || !/^\d{0,9}$/.test(argument ?? '')) misuse('get');
  return withEach(values, async ({ ask }) => {
    const tab = await ask.tab({ number: argument ? Number(argument) : undefined });
    print(values.json, tab[what], [[tab[what]]]);
  });
};

/** Prints events until the browser closes. A line on standard error says when none will be missed any more. */
function stream(
  options: Choice & { json?: boolean },
  subscribe: (connection: Connection) => Promise<void>,
): Promise<void> {
  const onEvent = (said: RemoteEvent): void =>
    print(options.json, said, [[said.event, said.tab, said.url, said.title, said.detail]]);
  return withChosen(options, async (chosen) => {
    for (const connection of chosen) await subscribe(Object.assign(connection, { onEvent }));
    console.error(t('remote.listening'));
    await Promise.all(chosen.map(({ closed }) => closed));
  });
}

export const hook: Subcommand = (args) => {
  const { values, positionals } = readArguments('hook', args, COMMON, [1, Infinity]);
  return stream(values, ({ ask }) => ask.hook({ events: positionals }));
};

export const bind: Subcommand = (args) => {
  const { values, positionals } = readArguments('bind', args, COMMON, [1, Infinity]);
  const bindings = positionals.map((text) => {
    const [, name = '', keys = ''] = /^(\p{L}[\p{L}\p{N}_]*):(.+)$/u.exec(text) ?? misuse('bind');
    return { name, keys };
  });
  return stream(values, ({ ask }) => ask.bind({ bindings }));
};

export const prompt: Subcommand = (args) => {
  const { values, positionals } = readArguments(
    'prompt',
    args,
    { ...BROWSER, ...JSON_FLAG, text: { type: 'string' } },
    [1, Infinity],
  );
  return withEach(values, async ({ ask }) => {
    const answer = await ask.prompt({ question: positionals.join(' '), text: values.text });
    print(values.json, answer, answer === null ? [] : [[answer]]);
    if (answer === null) process.exitCode = 1;
  });
};

export const confirm: Subcommand = (args) => {
  const { values, positionals } = readArguments('confirm', args, BROWSER, [1, Infinity]);
  return withEach(values, async ({ ask }) => {
    const answer = await ask.confirm({ question: positionals.join(' ') });
    console.log(String(answer));
    if (!answer) process.exitCode = 1;
  });
};
