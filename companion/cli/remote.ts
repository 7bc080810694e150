import { createInterface } from 'node:readline';
import { endsInHereDocument } from '@/lib/core/ex/lines';
import { isListing, type Output } from '@/lib/core/ex/output';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import type { RemoteEvent } from '@/lib/integrations/companion/protocol';
import { type BrowserConnection, type BrowserSelection, withRunningBrowsers, withSelectedBrowsers } from './connect';
import { EXIT_STATUS, ExitError, failWithUsage, readArguments, sanitizeField, type Subcommand } from './subcommand';

const BROWSER_FLAG = { browser: { type: 'string', short: 'b' } } as const;
const JSON_FLAG = { json: { type: 'boolean' } } as const;
const COMMON_FLAGS = { ...BROWSER_FLAG, ...JSON_FLAG, all: { type: 'boolean', short: 'a' } } as const;

function printJsonOrRows(json: boolean | undefined, value: unknown, rows: (string | number)[][]): void {
  if (json) console.log(JSON.stringify(value));
  else for (const row of rows) console.log(row.map(sanitizeField).join('\t'));
}

function forEachSelectedBrowser(
  selection: BrowserSelection,
  work: (connection: BrowserConnection) => Promise<void>,
): Promise<void> {
  return withSelectedBrowsers(selection, async (selected) => {
    for (const connection of selected) await work(connection);
  });
}

export const list: Subcommand = (args) => {
  const { values } = readArguments('list', args, JSON_FLAG, [0, 0]);
  return withRunningBrowsers(async (running) => {
    const all = await Promise.all(
      running.map(async ({ id, browser, requests }) => ({ id, browser, ...(await requests.status({})) })),
    );
    printJsonOrRows(
      values.json,
      all,
      all.map(({ id, browser, tabs }) => [id, browser, tabs]),
    );
    if (all.length === 0) throw new ExitError(t('remote.none'), EXIT_STATUS.noBrowser);
  });
};

function printOutput(output: Output, json: boolean | undefined): void {
  if (isListing(output)) return printJsonOrRows(json, output, output.rows);
  const message = typeof output === 'string' ? { level: 'info', text: output } : output;
  if (message.level === 'error') process.exitCode = 1;
  const lines = message.text.split('\n').map((line) => [line]);
  if (json || message.level === 'info') printJsonOrRows(json, message, lines);
  else console.error(lines.flat().map(sanitizeField).join('\n'));
}

/** Yields each command on standard input as soon as it is complete, so that a program can keep a pipe open. */
async function* readCommandsFromStdin(): AsyncGenerator<string> {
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
  const separatorIndex = args.includes('--') ? args.indexOf('--') : args.length;
  const literalArgs = args.slice(separatorIndex + 1).map((text) => protectText(text) || "''");
  const { values, positionals } = readArguments('exec', args.slice(0, separatorIndex), COMMON_FLAGS, [
    literalArgs.length > 0 ? 1 : 0,
    Infinity,
  ]);
  const commandLine = [...positionals, ...literalArgs].join(' ');
  return withSelectedBrowsers(values, async (selected) => {
    for await (const line of commandLine && commandLine !== '-' ? [commandLine] : readCommandsFromStdin()) {
      for (const { requests } of selected) {
        for (const output of await requests.exec({ line })) printOutput(output, values.json);
      }
    }
  });
};

export const get: Subcommand = (args) => {
  const { values, positionals } = readArguments('get', args, COMMON_FLAGS, [1, 2]);
  const [what, argument] = positionals;
  if (what === 'tabs' && argument === undefined) {
    return forEachSelectedBrowser(values, async ({ requests }) => {
      const tabs = await requests.tabs({});
      printJsonOrRows(
        values.json,
        tabs,
        tabs.map(({ window, tab, active, url, title }) => [window, tab, active ? '*' : '-', url, title]),
      );
    });
  }
  if (what === 'option' && argument) {
    return forEachSelectedBrowser(values, async ({ requests }) => {
      const { value, text } = await requests.option({ name: argument });
      printJsonOrRows(values.json, value, [[text]]);
    });
  }
  if ((what !== 'url' && what !== 'title') || !/^\d{0,9}$/.test(argument ?? '')) failWithUsage('get');
  return forEachSelectedBrowser(values, async ({ requests }) => {
    const tab = await requests.tab({ number: argument ? Number(argument) : undefined });
    printJsonOrRows(values.json, tab[what], [[tab[what]]]);
  });
};

/**
 * Prints events until the browser closes. A line on standard error announces that the subscription is active, after
 * which no event is missed.
 */
function streamEvents(
  options: BrowserSelection & { json?: boolean },
  subscribe: (connection: BrowserConnection) => Promise<void>,
): Promise<void> {
  const onEvent = (event: RemoteEvent): void =>
    printJsonOrRows(options.json, event, [[event.event, event.tab, event.url, event.title, event.detail]]);
  return withSelectedBrowsers(options, async (selected) => {
    for (const connection of selected) await subscribe(Object.assign(connection, { onEvent }));
    console.error(t('remote.listening'));
    await Promise.all(selected.map(({ closed }) => closed));
  });
}

export const hook: Subcommand = (args) => {
  const { values, positionals } = readArguments('hook', args, COMMON_FLAGS, [1, Infinity]);
  const names = positionals.flatMap((list) => list.split(','));
  const events = names.filter((name) => name.toLowerCase() !== 'execute');
  return streamEvents(values, async ({ requests }) => {
    if (events.length > 0) await requests.hook({ events });
    if (events.length < names.length) await requests.hookExecute({});
  });
};

export const bind: Subcommand = (args) => {
  const { values, positionals } = readArguments('bind', args, COMMON_FLAGS, [1, Infinity]);
  const bindings = positionals.map((text) => {
    const [, name = '', keys = ''] = /^(\p{L}[\p{L}\p{N}_]*):(.+)$/u.exec(text) ?? failWithUsage('bind');
    return { name, keys };
  });
  return streamEvents(values, ({ requests }) => requests.bind({ bindings }));
};

export const prompt: Subcommand = (args) => {
  const { values, positionals } = readArguments(
    'prompt',
    args,
    { ...BROWSER_FLAG, ...JSON_FLAG, text: { type: 'string' }, password: { type: 'boolean' } },
    [1, Infinity],
  );
  if (values.password && values.text !== undefined) failWithUsage('prompt');
  const question = positionals.join(' ');
  return forEachSelectedBrowser(values, async ({ requests }) => {
    const answer = await (values.password
      ? requests.password({ question })
      : requests.prompt({ question, text: values.text }));
    // A password is printed exactly, even if it has a tab.
    if (values.password && answer !== null && !values.json) console.log(answer);
    else printJsonOrRows(values.json, answer, answer === null ? [] : [[answer]]);
    if (answer === null) process.exitCode = 1;
  });
};

export const confirm: Subcommand = (args) => {
  const { values, positionals } = readArguments('confirm', args, BROWSER_FLAG, [1, Infinity]);
  return forEachSelectedBrowser(values, async ({ requests }) => {
    const answer = await requests.confirm({ question: positionals.join(' ') });
    console.log(String(answer));
    if (!answer) process.exitCode = 1;
  });
};
