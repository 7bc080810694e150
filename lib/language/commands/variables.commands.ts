import { variables } from '@/lib/core/config/mappings';
import { type Arg, many, optional, text } from '@/lib/core/ex/args';
import { command, type ConfigureContext } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import {
  applyOperator,
  expression,
  type Expression,
  type ExpressionValue,
  type NamedValue,
  readExpression,
  readNamedValue,
} from '@/lib/core/ex/expression';
import { valueText } from '@/lib/core/ex/option-value';
import { quoteString } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { protectText, unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { refuseSite } from './refuse-site';
import { requireOption } from './set.commands';

const completeVariable = completer('var', ({ config }) => ({
  items: config.entries(variables).map(([value, content]) => ({ value, description: unprotectText(String(content)) })),
}));

function resolveReference(
  { config, url, need }: ConfigureContext<unknown>,
  { kind, name }: NamedValue,
): ExpressionValue {
  // A register may hold page text, so its content is protected from being parsed as Ex or as keys.
  if (kind === 'register') return protectText(need('register', name));
  if (kind === 'variable') {
    const names = (): string[] => config.entries(variables).map(([known]) => known);
    return config.get(variables, name) ?? fail('variable.unknown', { name, near: didYouMean(name, names()) });
  }
  const value = config.option(requireOption(name), url);
  return typeof value === 'number' || typeof value === 'boolean' ? Number(value) : valueText(value);
}

const evaluate = (context: ConfigureContext<unknown>, parsed: Expression): ExpressionValue =>
  parsed((reference) => resolveReference(context, reference));

const evaluateAndJoin = (context: ConfigureContext<{ expressions: Expression[] }>): string =>
  context.args.expressions.map((parsed) => evaluate(context, parsed)).join(' ');

const toLiteral = (value: ExpressionValue): string => (typeof value === 'number' ? String(value) : quoteString(value));

const expressions = many({ ...expression, complete: completeVariable });

export const echo = command({
  name: 'ec[ho]',
  aliases: ['echom[sg]'],
  args: { expressions },
  configure: (context) => unprotectText(evaluateAndJoin(context)),
});

export const echoerr = command({
  name: 'echoe[rr]',
  args: { expressions },
  configure: (context) => fail('ex.verbatim', { text: unprotectText(evaluateAndJoin(context)) || ':echoerr' }),
});

export const execute = command({
  name: 'exe[cute]',
  args: { expressions },
  configure: (context) => ({ ex: evaluateAndJoin(context) }),
});

interface Assignment {
  target: NamedValue;
  operator?: string;
  value?: Expression;
}

const assignment: Arg<Assignment> = {
  read(reader) {
    const target =
      readNamedValue(reader) ?? fail('variable.badName', { name: shortenForMessage(unprotectText(reader.untilBar())) });
    const operator = reader.take(/[ \t]*(\.\.|[-+*/%.]|)=/y)?.[1];
    return operator === undefined ? { target } : { target, operator, value: readExpression(reader) };
  },
  complete: completeVariable,
};

export const letCommand = command({
  name: 'let',
  args: { assignment: optional(assignment) },
  configure(context) {
    const { config, args } = context;
    if (!args.assignment) {
      const rows = config.entries(variables).map(([name, value]) => [name, unprotectText(toLiteral(value))]);
      return rows.length > 0
        ? { title: t('variable.title'), columns: [t('column.name'), t('column.value')], rows }
        : t('variable.none');
    }
    const { target, operator, value: parsed } = args.assignment;
    if (!parsed) return `${target.name} = ${unprotectText(toLiteral(resolveReference(context, target)))}`;
    const operand = evaluate(context, parsed);
    const value = operator ? applyOperator(operator, resolveReference(context, target), operand) : operand;
    if (target.kind === 'register') return { ex: `setregister ${target.name} ${protectText(String(value)) || "''"}` };
    if (target.kind === 'option') {
      const { name, type } = requireOption(target.name);
      return {
        ex:
          type === 'boolean' ? `set ${Number(value) ? '' : 'no'}${name}` : `set ${name}=${quoteString(String(value))}`,
      };
    }
    refuseSite(context, 'let');
    config.put(variables, target.name, value);
    return context.save({ word: `${target.name} = ${toLiteral(value)}` });
  },
});

export const unlet = command({
  name: 'unl[et]',
  bang: true,
  args: { name: text(completeVariable), more: many(text(completeVariable)) },
  configure(context) {
    refuseSite(context, 'unlet');
    for (const name of [context.args.name, ...context.args.more].map((typed) => typed.replace(/^g:/, ''))) {
      if (!context.bang) resolveReference(context, { kind: 'variable', name });
      context.config.remove(variables, name);
    }
  },
});
