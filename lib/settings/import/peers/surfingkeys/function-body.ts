import type * as Js from 'acorn';
import { UserError } from '@/lib/core/i18n/errors';
import { type ScriptSource, UNKNOWN } from '../../script-source';
import { joinScriptLines, parseScript } from './syntax';
import { FunctionValue, type JsEvaluator, type JsValue, Reference, Scope, walk } from './values';

export interface ApiCall {
  path: string;
  args: (JsValue | FunctionBody)[];
}

/** What a function does. */
export class FunctionBody {
  /** The calls that it consists of. Absent if it has any other statement. */
  calls?: ApiCall[];
  /** Its code on one line. Absent if it needs Surfingkeys, a parameter or something else that the file defines. */
  pageCode?: string;
}

/** The path under which a function's first parameter appears in its calls. */
export const PARAMETER = 'parameter';

const MAX_DEPTH = 4;
const API_NAME =
  /^(api|settings|runtime|chrome|browser|RUNTIME|Clipboard|Front|Hints|Insert|Normal|Visual|tabOpenLink|searchSelectedWith|readText|getBrowserName|getClickableElements|isElementPartiallyInViewport|httpRequest|[vic]?(un)?map(key)?|\$)$/;

function needsOnlyThePage(body: Js.AnyNode, scope: Scope): boolean {
  let result = true;
  function visit(node: Js.AnyNode): boolean {
    if (node.type === 'MemberExpression' && !node.computed) walk(node.object, visit);
    else if (node.type === 'Property' && !node.computed) walk(node.value, visit);
    else if (node.type !== 'Identifier') return true;
    else if (node.name !== 'undefined') {
      const value = scope.lookUp(node.name);
      result &&= value instanceof Reference && value.path === node.name && !API_NAME.test(node.name);
    }
    return false;
  }
  walk(body, visit);
  return result;
}

/** Reads the functions that are given to `mapkey`, and those that they pass on. */
export class FunctionReader {
  constructor(
    private readonly evaluator: JsEvaluator,
    private readonly source: ScriptSource,
  ) {}

  /** Old versions of Surfingkeys also take the code as a string. */
  read(code: JsValue, scope: Scope, depth = 0): FunctionBody {
    const body = new FunctionBody();
    if (code instanceof Reference) body.calls = [{ path: code.path, args: [] }];
    if (typeof code === 'string') {
      try {
        const program = parseScript(code);
        body.calls = this.readCalls(program.body, new Scope(scope), depth);
        if (needsOnlyThePage(program, scope)) body.pageCode = joinScriptLines(code);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    if (!(code instanceof FunctionValue) || code.node.generator) return body;

    const { body: node, params } = code.node;
    const inner = new Scope(code.scope);
    this.source.countWork(node.end - node.start, node.start);
    for (const [index, parameter] of params.entries())
      this.evaluator.declare(parameter, index === 0 ? new Reference(PARAMETER) : UNKNOWN, inner);
    const isBlock = node.type === 'BlockStatement';
    const text = this.source.slice({ from: node.start, to: node.end });
    if (depth === 0 && needsOnlyThePage(node, inner))
      body.pageCode = joinScriptLines(isBlock ? text.slice(1, -1) : `(${text})`);
    body.calls = this.readCalls(isBlock ? node.body : [node], inner, depth);
    return body;
  }

  private readCalls(nodes: Js.AnyNode[], scope: Scope, depth: number): ApiCall[] | undefined {
    const calls: ApiCall[] = [];
    for (const node of nodes) {
      const found = depth < MAX_DEPTH && this.readStatement(node, scope, depth);
      if (!found) return undefined;
      calls.push(...found);
    }
    return calls;
  }

  private readStatement(node: Js.AnyNode, scope: Scope, depth: number): ApiCall[] | undefined {
    const { evaluator } = this;
    switch (node.type) {
      case 'EmptyStatement':
        return [];
      case 'ExpressionStatement':
        return this.readStatement(node.expression, scope, depth);
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          const value = init ? evaluator.evaluate(init, scope) : UNKNOWN;
          if (value === UNKNOWN) return undefined;
          evaluator.declare(id, value, scope);
        }
        return [];
      case 'AssignmentExpression': {
        const target = evaluator.evaluate(node.left, scope);
        if (target instanceof Reference && target.path === 'RUNTIME.repeats' && node.operator === '=')
          return [{ path: target.path, args: [evaluator.evaluate(node.right, scope)] }];
        const isAddress = target instanceof Reference && /^location(\.href)?$/.test(target.path);
        return isAddress && node.operator === '='
          ? [{ path: 'location.assign', args: [evaluator.evaluate(node.right, scope)] }]
          : undefined;
      }
      case 'CallExpression': {
        const [callee, values] = [
          evaluator.evaluate(node.callee, scope),
          evaluator.evaluateList(node.arguments, scope),
        ];
        if (values && callee instanceof FunctionValue && callee.node.body.type === 'BlockStatement') {
          const { params, body } = callee.node;
          const inner = new Scope(callee.scope);
          for (const [index, parameter] of params.entries()) evaluator.declare(parameter, values[index], inner);
          return this.readCalls(body.body, inner, depth + 1);
        }
        if (!values || !(callee instanceof Reference)) return undefined;
        const args = values.map((each) => (each instanceof FunctionValue ? this.read(each, scope, depth + 1) : each));
        return [{ path: callee.path, args }];
      }
      default:
        return undefined;
    }
  }
}
