import '@/lib/catalog/declarations';
import { splitLines } from '@/lib/core/ex/lines';
import { readStatement } from '@/lib/core/ex/parse';
import { Program } from '@/lib/core/ex/program';
import { ExReader } from '@/lib/core/ex/reader';
import { resolveCommand } from '@/lib/core/ex/user-command';
import { t } from '@/lib/core/i18n/text';
import { parseKeys } from '@/lib/core/keys/notation';
import { compile } from '@/lib/core/rc/compile';

/** Errors that only say that the example needs something that the reader has set up before. */
const STATE_ERRORS = [
  'abbreviation.unknown',
  'block.unknown',
  'blocklist.unknown',
  'ex.finishOutsideScript',
  'map.notMapped',
  'redirect.unknown',
  'shortcut.empty',
  'style.unknown',
  'user.exists',
  'user.unknown',
  'userscript.unknown',
  'variable.unknown',
];

const MISSING_ARGUMENT_ERRORS = ['ex.missingArgument', 'style.whichOne'];

/** Whether an error's message is the text of this locale key, with any values in its placeholders. */
function isError(error, key) {
  if (!t(key)) throw new Error(`There is no text "${key}".`);
  const parts = t(key)
    .split(/\{\w+\}/)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's').test(error.message);
}

const SCRATCH_CONTEXT = {
  url: () => 'https://example.com/',
  need: (kind) => (kind === 'register' ? 'text' : ''),
  show() {},
  problem() {},
  changed() {},
};

/** Fills in what Vimana substitutes before it parses a command's replacement or an autocommand. */
const withSampleValues = (line) =>
  line
    .replace(/<(bang|count)>/g, '')
    .replace(/<q-args>/g, '"1"')
    .replace(/<(args|tab)>/g, '1')
    .replace(/<(url|title|text|file|state)>/g, 'text');

/** The Ex lines that the right side of a mapping runs: those after `<Cmd>`, and those typed between `:` and `<CR>`. */
function linesInKeys(keys) {
  const steps = parseKeys(keys);
  const typed = steps.map((step) => (typeof step === 'string' ? step : '\n')).join('');
  const typedLine = /^(?:<Esc>)?:(.*?)<CR>/.exec(typed)?.[1];
  const written = typedLine?.replaceAll('<Space>', ' ').replaceAll('<Bar>', '|').replaceAll('<lt>', '<');
  return [...steps.flatMap((step) => step.ex ?? []), ...(written ? [written] : [])].map((line) =>
    line.replaceAll('<Any>', 'h').replaceAll('<count>', ''),
  );
}

/** The Ex lines inside a statement, which its own parsing leaves as text. */
function innerLines({ command, args }) {
  if (args.js) return [];
  if (args.rhs !== undefined) return args.ex ? [args.rhs] : linesInKeys(args.rhs);
  if (command.name === 'hint' && args.action !== 'run') return [];
  const nested = Object.entries(command.args).filter(([name, arg]) => arg.nested && args[name]);
  return nested.map(([name]) => withSampleValues(args[name].text));
}

/**
 * Checks examples with the real parser. Commands that configure, such as `:set`, also run on a scratch configuration,
 * which checks option names and values, and lets a later example use a command that an earlier one has defined.
 */
export class ExChecker {
  config = compile('').config;
  /** The names of the commands that have been checked, nested ones too. */
  commands = new Set();

  /** The first error in the text, or undefined. With `isMention`, arguments may be missing at the end. */
  errorIn(text, { isMention = false } = {}) {
    try {
      for (const line of splitLines(text)) this.checkLine(line.text);
    } catch (error) {
      if (!(isMention && MISSING_ARGUMENT_ERRORS.some((key) => isError(error, key)))) return error.message;
    }
    return undefined;
  }

  checkLine(line) {
    const reader = new ExReader(line);
    for (let statement; (statement = readStatement(reader, (name) => resolveCommand(name, this.config)));) {
      this.commands.add(statement.command.name);
      for (const inner of innerLines(statement)) this.checkLine(inner);
      // :echoerr fails on purpose.
      if (statement.command.configure && statement.command.name !== 'echoerr')
        this.configure(line.slice(statement.start, statement.end));
    }
  }

  configure(ex) {
    try {
      const program = new Program({ ex }, SCRATCH_CONTEXT);
      while (program.advance(this.config));
    } catch (error) {
      if (!STATE_ERRORS.some((key) => isError(error, key))) throw error;
    }
  }
}
