import { type ScriptSource, UNKNOWN } from '../../script-source';
import { DICTIONARY_DEPTHS, type DictionaryItem, type SettingValue } from './entries';
import { formatParts, joinTexts, percentFormatParts, readStringParts, toText } from './python-strings';
import type { SyntaxNode } from './python-syntax';

/** `c`, the object of `with config.pattern(…)`, or a setting or an entry that is reached from one of them. */
export class SettingPath {
  constructor(
    readonly name: string,
    readonly keys: string[] = [],
    readonly pattern?: string,
  ) {}
}

interface CallArguments {
  positional: SettingValue[];
  named: Map<string, SettingValue>;
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (child.name !== 'Comment') children.push(child);
  return children;
}

/** Splits nodes at the nodes of one kind, and drops empty groups. */
export function splitAt(nodes: SyntaxNode[], separator: string): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) groups.push([]);
    else groups.at(-1)?.push(node);
  }
  return groups.filter(({ length }) => length > 0);
}

const itemsOf = (node: SyntaxNode): SyntaxNode[][] => splitAt(childrenOf(node).slice(1, -1), ',');

/** The items that a `for` loop takes from a value. */
export function iterate(value: SettingValue): SettingValue[] | undefined {
  if (value instanceof Map) return [...value.keys()];
  return typeof value === 'string' ? [...value] : Array.isArray(value) ? value : undefined;
}

/** Works out the values of constant expressions from the syntax tree. Nothing of the script runs. */
export class PythonEvaluator {
  readonly variables = new Map<string, SettingValue | SettingPath>([['c', new SettingPath('')]]);
  /** What the file has assigned to each setting so far. */
  readonly settings = new Map<string, SettingValue>();
  /** Lists and dictionaries that code which was not read may have changed. */
  private readonly changed = new WeakSet<object>();

  constructor(private readonly source: ScriptSource) {}

  markChanged(value: unknown): void {
    if (!(value instanceof Map || Array.isArray(value)) || this.changed.has(value)) return;
    this.changed.add(value);
    for (const item of value instanceof Map ? [...value.values()].map((each: DictionaryItem) => each.value) : value)
      this.markChanged(item);
  }

  /** Returns the setting that an expression names, if it names one. */
  findSetting(node: SyntaxNode): SettingPath | undefined {
    if (node.name === 'VariableName') {
      const value = this.variables.get(this.source.slice(node));
      return value instanceof SettingPath ? value : undefined;
    }
    const [object, access, property] = node.name === 'MemberExpression' ? childrenOf(node) : [];
    const base = object && this.findSetting(object);
    if (!base || !access) return undefined;
    if (property) {
      const name = [base.name, this.source.slice(property)].filter(Boolean).join('.');
      return base.keys.length > 0 || DICTIONARY_DEPTHS.has(base.name)
        ? undefined
        : new SettingPath(name, [], base.pattern);
    }
    const key = this.evaluateSubscript(access);
    return typeof key === 'string' ? new SettingPath(base.name, [...base.keys, key], base.pattern) : undefined;
  }

  evaluateSubscript(node: SyntaxNode): SettingValue {
    const [, key, end] = childrenOf(node);
    return key && end?.name === ']' ? this.evaluate(key) : UNKNOWN;
  }

  /** Returns nothing if the number of arguments is unknown. */
  evaluateArguments(list: SyntaxNode): CallArguments | undefined {
    const result: CallArguments = { positional: [], named: new Map() };
    for (const [first, second, third, fourth] of itemsOf(list)) {
      const spread = first?.name === '*' && second && iterate(this.evaluate(second));
      if (spread) result.positional = result.positional.concat(spread);
      else if (first && !second) result.positional.push(this.evaluate(first));
      else if (first && third && !fourth && second?.name === 'AssignOp')
        result.named.set(this.source.slice(first), this.evaluate(third));
      else return undefined;
    }
    return result;
  }

  evaluate(node: SyntaxNode): SettingValue {
    const value = this.evaluateUncounted(node);
    const isNew = node.name !== 'VariableName';
    const size = typeof value === 'string' || (isNew && Array.isArray(value)) ? value.length : 0;
    this.source.countWork(1 + size + (isNew && value instanceof Map ? value.size : 0), node.from);
    return typeof value === 'object' && value && this.changed.has(value) ? UNKNOWN : value;
  }

  private join(parts: unknown[], node: SyntaxNode, separator = ''): SettingValue {
    const lengths = parts.map((part) => (typeof part === 'string' ? part.length : 0) + separator.length);
    this.source.countWork(
      lengths.reduce((sum, length) => sum + length, 0),
      node.from,
    );
    return joinTexts(parts, separator);
  }

  private evaluateUncounted(node: SyntaxNode): SettingValue {
    const children = childrenOf(node);
    const [first, second, third] = children;
    switch (node.name) {
      case 'String':
      case 'FormatString':
        return this.join(
          readStringParts(node, this.source.text, (field) => this.evaluate(field)),
          node,
        );
      case 'ContinuedString':
        return this.join(
          children.map((child) => this.evaluate(child)),
          node,
        );
      case 'Number':
      case 'UnaryExpression': {
        const number = Number(this.source.slice(node).replace(/(?<=\d)_/g, ''));
        return Number.isNaN(number) ? UNKNOWN : number;
      }
      case 'Boolean':
        return this.source.slice(node) === 'True';
      case 'None':
        return null;
      case 'VariableName': {
        const value = this.variables.get(this.source.slice(node));
        return value === undefined || value instanceof SettingPath ? UNKNOWN : value;
      }
      case 'ParenthesizedExpression':
        return second && children.length === 3 ? this.evaluate(second) : UNKNOWN;
      case 'ArrayExpression':
      case 'TupleExpression':
        return this.evaluateArguments(node)?.positional ?? UNKNOWN;
      case 'DictionaryExpression':
        return this.evaluateDictionary(node);
      case 'MemberExpression':
        return this.evaluateMember(node);
      case 'BinaryExpression':
        return first && second && third
          ? this.evaluateOperator(this.evaluate(first), this.source.slice(second), this.evaluate(third), node)
          : UNKNOWN;
      case 'CallExpression':
        return first && second ? this.evaluateCall(first, second) : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }

  private evaluateDictionary(node: SyntaxNode): SettingValue {
    const items = new Map<string, DictionaryItem>();
    for (const [first, second, third] of itemsOf(node)) {
      const spread = first?.name === '**' && second && this.evaluate(second);
      if (spread instanceof Map) {
        for (const [key, item] of spread) items.set(key, item);
        continue;
      }
      const key = first && this.evaluate(first);
      if (!first || !third || typeof key !== 'string') return UNKNOWN;
      items.set(key, { from: first.from, to: third.to, value: this.evaluate(third) });
    }
    return items;
  }

  private evaluateMember(node: SyntaxNode): SettingValue {
    const [object, access] = childrenOf(node);
    const setting = this.findSetting(node);
    const assigned = setting && this.settings.get(JSON.stringify([setting.name, ...setting.keys]));
    if (assigned !== undefined) return setting?.pattern ? UNKNOWN : assigned;
    if (!object || access?.name !== 'Subscript') return UNKNOWN;
    const [container, key] = [this.evaluate(object), this.evaluateSubscript(access)];
    const item = container instanceof Map && typeof key === 'string' ? container.get(key) : undefined;
    if (item) return item.value;
    return (Array.isArray(container) && typeof key === 'number' ? container.at(key) : undefined) ?? UNKNOWN;
  }

  private evaluateOperator(left: SettingValue, operator: string, right: SettingValue, node: SyntaxNode): SettingValue {
    if (typeof left === 'number' && typeof right === 'number')
      return { '+': left + right, '-': left - right, '*': left * right }[operator] ?? UNKNOWN;
    if (operator === '%' && typeof left === 'string')
      return this.join(percentFormatParts(left, Array.isArray(right) ? right : [right]), node);
    if (operator !== '+') return UNKNOWN;
    return Array.isArray(left) && Array.isArray(right) ? left.concat(right) : this.join([left, right], node);
  }

  /** Evaluates the few built-in functions with which configurations build texts and lists. */
  private evaluateCall(callee: SyntaxNode, list: SyntaxNode): SettingValue {
    const args = this.evaluateArguments(list);
    if (!args) return UNKNOWN;
    const { positional, named } = args;
    const [first = UNKNOWN, second] = positional;
    const [object, , property] = childrenOf(callee);
    if (object && property) {
      const [subject, method] = [this.evaluate(object), this.source.slice(property)];
      if (subject instanceof Map && method === 'items') return [...subject].map(([key, { value }]) => [key, value]);
      if (typeof subject !== 'string') return UNKNOWN;
      if (method === 'format') return this.join(formatParts(subject, positional, named), list);
      return method === 'join' ? this.join(iterate(first) ?? [UNKNOWN], list, subject) : UNKNOWN;
    }
    const name = this.source.slice(callee);
    if (this.variables.has(name)) return UNKNOWN;
    if (name === 'str') return toText(first);
    if (name === 'range' && positional.length <= 2) {
      const [start, end] = second === undefined ? [0, first] : [first, second];
      if (typeof start !== 'number' || typeof end !== 'number') return UNKNOWN;
      this.source.countWork(Math.max(0, end - start), list.from);
      return Array.from({ length: end - start }, (_, index) => start + index);
    }
    if (name === 'dict' && positional.length === 0)
      return new Map([...named].map(([key, value]) => [key, { from: list.from, to: list.to, value }]));
    return UNKNOWN;
  }
}
