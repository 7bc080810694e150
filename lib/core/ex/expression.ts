import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { Arg } from './args';
import type { ExReader } from './reader';

export type ExpressionValue = string | number;

export type NamedValue = { kind: 'variable' | 'option' | 'register'; name: string };

/** A parsed expression. Call it with a function that gives the values of variables, options and registers. */
export type Expression = (lookUp: (reference: NamedValue) => ExpressionValue) => ExpressionValue;

const MAX_DEPTH = 100;
const MAX_LENGTH = 1024 * 1024;

/** As in Vim, a string counts as the number that it starts with. */
function toNumber(value: ExpressionValue): number {
  return typeof value === 'number' ? value : parseFloat(unprotectText(value)) || 0;
}

export function applyOperator(operator: string, left: ExpressionValue, right: ExpressionValue): ExpressionValue {
  if (operator.startsWith('.')) {
    const joined = `${left}${right}`;
    return joined.length > MAX_LENGTH ? fail('expression.tooLong') : joined;
  }
  const [a, b] = [toNumber(left), toNumber(right)];
  if ((operator === '/' || operator === '%') && b === 0) fail('expression.divisionByZero');
  const quotient = Number.isInteger(a) && Number.isInteger(b) ? Math.trunc(a / b) : a / b;
  const result = { '+': a + b, '-': a - b, '*': a * b, '/': quotient, '%': a % b }[operator] ?? NaN;
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result : fail('expression.tooBig');
}

export function readNamedValue(reader: ExReader): NamedValue | undefined {
  const [, option, register, variable] = reader.take(/&(\w+)|@(\S)|(?:g:)?([A-Za-z_]\w*)/y) ?? [];
  if (option) return { kind: 'option', name: option };
  if (register) return { kind: 'register', name: register === '@' ? '"' : register };
  return variable ? { kind: 'variable', name: variable } : undefined;
}

function failAtUnexpectedText(reader: ExReader): never {
  const text = shortenForMessage(unprotectText(reader.rest()));
  return fail(text ? 'expression.invalid' : 'expression.incomplete', { text });
}

function readOperand(reader: ExReader, depth: number): Expression {
  if (depth > MAX_DEPTH) fail('ex.tooDeep', { limit: MAX_DEPTH });
  reader.skipSpace();
  const sign = reader.take(/[+-]/y)?.[0];
  if (sign) {
    const operand = readOperand(reader, depth + 1);
    return (lookUp) => applyOperator(sign, 0, operand(lookUp));
  }
  if (reader.take(/\(/y)) {
    const inner = readSum(reader, depth + 1);
    return reader.take(/[ \t]*\)/y) ? inner : failAtUnexpectedText(reader);
  }
  const number = reader.take(/0x[\da-f]+|\d+(?:\.\d+)?/iy)?.[0];
  const constant = number ? Number(number) : reader.lookingAt(/["']/y) ? reader.quoted() : undefined;
  if (constant !== undefined) return () => constant;
  const reference = readNamedValue(reader) ?? failAtUnexpectedText(reader);
  return (lookUp) => lookUp(reference);
}

function binaryOperatorReader(operators: RegExp, readPart: typeof readOperand): typeof readOperand {
  return (reader, depth) => {
    const first = readPart(reader, depth);
    const rest: [string, Expression][] = [];
    for (let found; (found = reader.take(operators));) rest.push([found[1] ?? '', readPart(reader, depth)]);
    return (lookUp) =>
      rest.reduce((value, [operator, part]) => applyOperator(operator, value, part(lookUp)), first(lookUp));
  };
}

const readSum = binaryOperatorReader(/[ \t]*(\.\.?|[+-])/y, binaryOperatorReader(/[ \t]*([*/%])/y, readOperand));

export function readExpression(reader: ExReader): Expression {
  return readSum(reader, 0);
}

export const expression: Arg<Expression> = { read: readExpression, swallows: 'quotes' };
