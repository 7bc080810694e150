import type * as Js from 'acorn';
import { type ScriptSource, UNKNOWN } from '../../script-source';

/** Something that the script does not define, such as `Hints.create`. The path has no leading `api.` or `window.`. */
export class Reference {
  constructor(readonly path: string) {}
}

/** A text that has references in it, such as the page's address. Each is written as its path. */
export class Template {
  constructor(
    readonly text: string,
    readonly references: number,
  ) {}
}

export class FunctionValue {
  constructor(
    readonly node: Js.Function,
    readonly scope: Scope,
  ) {}
}

export type JsValue =
  | string
  | number
  | boolean
  | null
  | undefined
  | RegExp
  | JsValue[]
  | Map<string, JsValue>
  | Reference
  | Template
  | FunctionValue
  | typeof UNKNOWN;

export class Scope {
  readonly variables = new Map<string, JsValue>();

  constructor(private readonly parent?: Scope) {}

  lookUp(name: string): JsValue {
    if (this.variables.has(name)) return this.variables.get(name);
    if (this.parent) return this.parent.lookUp(name);
    return name === 'undefined' ? undefined : new Reference(name);
  }
}

/** Visits a node and its descendants. The descendants of a node are skipped if `visit` returns false. */
export function walk(node: Js.AnyNode, visit: (node: Js.AnyNode) => boolean | undefined): void {
  if (visit(node) === false) return;
  for (const child of Object.values(node).flat() as (Partial<Js.Node> | null)[])
    if (typeof child?.type === 'string') walk(child as Js.AnyNode, visit);
}

export const isFunction = ({ type }: Js.AnyNode): boolean => type.includes('Function');

const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/;

/** The variables that are assigned to or changed anywhere. Their values depend on what has run. */
function findChangingVariables(program: Js.Program): Record<'names' | 'ifObjects' | 'ifLists', Set<string>> {
  const [names, ifObjects, ifLists] = [new Set<string>(), new Set<string>(), new Set<string>()];
  function addTarget(target: Js.AnyNode, changed = names): void {
    if (target.type === 'MemberExpression') return addTarget(target.object, ifObjects);
    walk(target, (node) => void (node.type === 'Identifier' && changed.add(node.name)));
  }
  walk(program, (node) => {
    if (node.type === 'AssignmentExpression') addTarget(node.left);
    if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
      addTarget(node.argument);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return true;
    const method = node.callee.property.type === 'Identifier' ? node.callee.property.name : '';
    const { object } = node.callee;
    // An object of the file's own may have a method of such a name.
    if (MUTATING_METHOD.test(method) && object.type === 'Identifier') ifLists.add(object.name);
    else if (MUTATING_METHOD.test(method)) addTarget(object);
    if (method === 'assign' && node.arguments[0]) addTarget(node.arguments[0]);
    return true;
  });
  return { names, ifObjects, ifLists };
}

function memberOf(object: JsValue, key: JsValue): JsValue {
  if (typeof key !== 'string' && typeof key !== 'number') return UNKNOWN;
  if (object instanceof Reference) {
    const path = `${object.path}.${key}`.replace(/^(api|window)\.|^document\.(?=location)/, '');
    return new Reference(path === 'document.URL' ? 'location.href' : path);
  }
  if (object instanceof Map) return object.get(String(key));
  return Array.isArray(object) && typeof key === 'number' ? object[key] : UNKNOWN;
}

/** Whether a value counts as true in a condition. Undefined if only running the script would tell. */
export const truthOf = (value: JsValue): boolean | undefined =>
  value === UNKNOWN || value instanceof Reference || value instanceof Template ? undefined : !!value;

function concatenate(parts: JsValue[]): JsValue {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string' || typeof part === 'number') text += part;
    else if (part instanceof Reference) text += part.path;
    else if (part instanceof Template) text += part.text;
    else return UNKNOWN;
  }
  const references = parts.reduce<number>(
    (sum, part) => sum + (part instanceof Template ? part.references : Number(part instanceof Reference)),
    0,
  );
  return references > 0 ? new Template(text, references) : text;
}

function createRegExp([source, flags = '']: JsValue[]): JsValue {
  if (typeof source !== 'string' || typeof flags !== 'string') return UNKNOWN;
  try {
    return new RegExp(source, flags);
  } catch {
    return UNKNOWN;
  }
}

/** Works out the values of constant expressions from the syntax tree. Nothing of the script runs. */
export class JsEvaluator {
  /** The file's own functions of which a call has been read. */
  readonly calledFunctions = new Set<Js.Node>();
  private readonly changing: ReturnType<typeof findChangingVariables>;

  constructor(
    program: Js.Program,
    private readonly source: ScriptSource,
  ) {
    this.changing = findChangingVariables(program);
  }

  /** Defines the variables of a declaration or a parameter. */
  declare(pattern: Js.Pattern, value: JsValue, scope: Scope): void {
    if (pattern.type === 'Identifier') {
      // `const { Hints } = api` stays a reference, although `Hints.characters` is assigned to.
      const isApi = value instanceof Reference && /^(api|settings|Hints|RUNTIME)$/.test(value.path);
      const { names, ifObjects, ifLists } = this.changing;
      const changes =
        names.has(pattern.name) ||
        (ifObjects.has(pattern.name) && value instanceof Object) ||
        (ifLists.has(pattern.name) && Array.isArray(value));
      scope.variables.set(pattern.name, changes && !isApi ? UNKNOWN : value);
    } else if (pattern.type === 'AssignmentPattern') {
      this.declare(pattern.left, value === undefined ? this.evaluate(pattern.right, scope) : value, scope);
    } else if (pattern.type === 'ArrayPattern') {
      for (const [index, element] of pattern.elements.entries())
        if (element) this.declare(element, memberOf(value, index), scope);
    } else if (pattern.type === 'ObjectPattern') {
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') this.declare(property, UNKNOWN, scope);
        else this.declare(property.value, memberOf(value, this.keyOf(property.key, property.computed, scope)), scope);
      }
    } else if (pattern.type === 'RestElement') this.declare(pattern.argument, UNKNOWN, scope);
  }

  /** Evaluates the items of a list or the arguments of a call. Returns nothing if their number is unknown. */
  evaluateList(nodes: (Js.Expression | Js.SpreadElement | null)[], scope: Scope): JsValue[] | undefined {
    const groups = nodes.map((node): JsValue =>
      node?.type === 'SpreadElement' ? this.evaluate(node.argument, scope) : [node && this.evaluate(node, scope)],
    );
    return groups.every((group) => Array.isArray(group)) ? groups.flat() : undefined;
  }

  evaluate(node: Js.AnyNode, scope: Scope): JsValue {
    const value = this.evaluateUncounted(node, scope);
    const text = value instanceof Template ? value.text : value;
    const size = typeof text === 'string' || Array.isArray(text) ? text.length : text instanceof Map ? text.size : 0;
    this.source.countWork(node.type === 'Identifier' && typeof text !== 'string' ? 1 : 1 + size, node.start);
    return value;
  }

  keyOf(key: Js.AnyNode, computed: boolean, scope: Scope): JsValue {
    return !computed && key.type === 'Identifier' ? key.name : this.evaluate(key, scope);
  }

  private evaluateUncounted(node: Js.AnyNode, scope: Scope): JsValue {
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'bigint' || (node.regex && !node.value) ? UNKNOWN : node.value;
      case 'Identifier':
        return scope.lookUp(node.name);
      case 'TemplateLiteral':
        return concatenate(
          node.quasis.flatMap(({ value }, index) => {
            const expression = node.expressions[index];
            return [value.cooked, expression ? this.evaluate(expression, scope) : ''];
          }),
        );
      case 'MemberExpression':
        return memberOf(this.evaluate(node.object, scope), this.keyOf(node.property, node.computed, scope));
      case 'ArrayExpression':
        return this.evaluateList(node.elements, scope) ?? UNKNOWN;
      case 'ObjectExpression':
        return this.evaluateObject(node, scope);
      case 'UnaryExpression': {
        const value = this.evaluate(node.argument, scope);
        if (node.operator === '!' && truthOf(value) !== undefined) return !value;
        return node.operator === '-' && typeof value === 'number' ? -value : UNKNOWN;
      }
      case 'BinaryExpression': {
        const [left, right]: JsValue[] = [this.evaluate(node.left, scope), this.evaluate(node.right, scope)];
        if (typeof left !== 'number' || typeof right !== 'number')
          return node.operator === '+' ? concatenate([left, right]) : UNKNOWN;
        const results = { '+': left + right, '-': left - right, '*': left * right, '/': left / right };
        return results[node.operator as keyof typeof results] ?? UNKNOWN;
      }
      case 'LogicalExpression': {
        const left = this.evaluate(node.left, scope);
        if (truthOf(left) === undefined) return UNKNOWN;
        const usesRight = { '&&': !!left, '||': !left, '??': left === null || left === undefined }[node.operator];
        return usesRight ? this.evaluate(node.right, scope) : left;
      }
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return new FunctionValue(node, scope);
      case 'CallExpression':
      case 'NewExpression':
        return this.evaluateCall(node, scope);
      default:
        return UNKNOWN;
    }
  }

  private evaluateObject(node: Js.ObjectExpression, scope: Scope): JsValue {
    const object = new Map<string, JsValue>();
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const other = this.evaluate(property.argument, scope);
        if (!(other instanceof Map)) return UNKNOWN;
        for (const [key, value] of other) object.set(key, value);
        continue;
      }
      const key = this.keyOf(property.key, property.computed, scope);
      if ((typeof key !== 'string' && typeof key !== 'number') || property.kind !== 'init') return UNKNOWN;
      object.set(String(key), this.evaluate(property.value, scope));
    }
    return object;
  }

  /** Evaluates a call of one of the file's functions, if that function only returns an expression. */
  private evaluateOwnCall({ node, scope }: FunctionValue, args: JsValue[]): JsValue {
    const [first] = node.body.type === 'BlockStatement' ? node.body.body : [];
    const result = first?.type === 'ReturnStatement' ? first.argument : node.body;
    if (!result || node.async || node.generator) return UNKNOWN;
    const inner = new Scope(scope);
    for (const [index, parameter] of node.params.entries()) this.declare(parameter, args[index], inner);
    const value = this.evaluate(result, inner);
    if (value !== UNKNOWN) this.calledFunctions.add(node);
    return value;
  }

  /** Evaluates the few built-in functions with which settings files build lists and patterns. */
  private evaluateCall({ callee, arguments: nodes }: Js.CallExpression | Js.NewExpression, scope: Scope): JsValue {
    const args = this.evaluateList(nodes, scope);
    if (!args) return UNKNOWN;
    const [first] = args;
    const own = this.evaluate(callee, scope);
    if (own instanceof FunctionValue) return this.evaluateOwnCall(own, args);
    if (callee.type === 'Identifier') return callee.name === 'RegExp' ? createRegExp(args) : UNKNOWN;
    if (callee.type !== 'MemberExpression') return UNKNOWN;
    const [object, method] = [this.evaluate(callee.object, scope), this.keyOf(callee.property, callee.computed, scope)];
    if (object instanceof Reference && object.path === 'Object' && first instanceof Map) {
      if (method === 'entries') return [...first];
      if (method === 'keys') return [...first.keys()];
      if (method === 'values') return [...first.values()];
    }
    if (typeof first !== 'string' || args.length > 1) return UNKNOWN;
    if (method === 'split' && typeof object === 'string') return object.split(first);
    if (method !== 'join' || !Array.isArray(object) || !object.every((item) => typeof item === 'string'))
      return UNKNOWN;
    this.source.countWork(
      object.reduce((sum, item) => sum + item.length + first.length, 0),
      callee.start,
    );
    return object.join(first);
  }
}
