import type * as Js from 'acorn';
import type { PeerStatement } from '../../peer';
import { refusing, ScriptSource, type SourceRange, UNKNOWN } from '../../script-source';
import { markKeysUncertain, translateApiCall } from './api';
import { FunctionReader } from './function-body';
import { translateSetting } from './settings';
import { parseScript } from './syntax';
import { FunctionValue, isFunction, JsEvaluator, type JsValue, Reference, Scope, truthOf, walk } from './values';

const MAX_CALL_DEPTH = 10;

const rangeOf = ({ start, end }: Js.Node): SourceRange => ({ from: start, to: end });

/** Whether a statement has a node that passes `test`, outside the functions that it defines. */
function contains(statement: Js.AnyNode, test: (node: Js.AnyNode) => boolean): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= test(node);
    return !isFunction(node);
  });
  return found;
}

const canSkipWhatFollows = (node: Js.AnyNode): boolean =>
  contains(node, ({ type }) => type === 'ReturnStatement' || type === 'ThrowStatement');
const affectsWhatFollows = (node: Js.AnyNode): boolean =>
  canSkipWhatFollows(node) || contains(node, (inner) => 'kind' in inner && inner.kind === 'var');
const canLeaveLoop = (node: Js.AnyNode): boolean =>
  canSkipWhatFollows(node) || contains(node, ({ type }) => type === 'BreakStatement' || type === 'ContinueStatement');

/**
 * Reads the statements that are certain to run, in their order. That includes constant conditions, loops over
 * constant lists and calls of the file's own functions. Any other statement is refused whole.
 */
class ScriptReader {
  private readonly evaluator: JsEvaluator;
  private readonly functions: FunctionReader;
  /** The statements that define functions. One counts as not translated until a call of its function has been read. */
  private readonly definitions = new Map<Js.Node, PeerStatement>();

  private depth = 0;

  constructor(
    private readonly program: Js.Program,
    private readonly source: ScriptSource,
  ) {
    this.evaluator = new JsEvaluator(program, source);
    this.functions = new FunctionReader(this.evaluator, source);
  }

  read(): void {
    this.readBlock(this.program.body, new Scope());
    this.source.addCommentsBefore(Infinity);
    for (const node of this.evaluator.calledFunctions) delete this.definitions.get(node)?.translate;
  }

  private readBlock(statements: Js.AnyNode[], scope: Scope): void {
    for (const node of statements)
      if (node.type === 'FunctionDeclaration' && node.id)
        this.evaluator.declare(node.id, new FunctionValue(node, scope), scope);
    let isConditional = false;
    for (const node of statements) {
      this.source.addCommentsBefore(node.start);
      this.source.countWork(node.end - node.start, node.start);
      if (!isConditional && this.readStatement(node, scope, node === statements.at(-1))) continue;
      this.refuse(
        node,
        scope,
        isConditional ? 'afterExit' : /^(Expression|Variable)/.test(node.type) ? 'computed' : 'block',
      );
      isConditional ||= canSkipWhatFollows(node);
    }
  }

  private refuse(statement: Js.AnyNode, scope: Scope, reason: string): void {
    const keys: string[] = [];
    walk(statement, (node) => {
      if (node.type === 'VariableDeclaration' && (node.kind === 'var' || node === statement))
        for (const { id } of node.declarations) this.evaluator.declare(id, UNKNOWN, scope);
      return !isFunction(node);
    });
    walk(statement, (node) => {
      const first = node.type === 'CallExpression' ? node.arguments[0] : undefined;
      if (first?.type !== 'Literal' || typeof first.value !== 'string') return true;
      if (/map(key)?\s*\($/.test(this.source.text.slice(Math.max(0, first.start - 40), first.start).trimEnd()))
        keys.push(first.value);
      return true;
    });
    this.source.addQuoted(rangeOf(statement), (session) => {
      markKeysUncertain(keys, session);
      return refusing(reason)();
    });
  }

  /** Returns false if the statement cannot be read without running it. */
  private readStatement(node: Js.AnyNode, scope: Scope, isLast: boolean): boolean {
    switch (node.type) {
      case 'EmptyStatement':
        return true;
      case 'ExpressionStatement':
        return this.readExpression(node.expression, scope, rangeOf(node));
      case 'ReturnStatement':
        return isLast && !!node.argument && this.readExpression(node.argument, scope, rangeOf(node));
      case 'FunctionDeclaration':
        this.addDefinition(node, node);
        return true;
      case 'VariableDeclaration':
        return this.readDeclaration(node, scope);
      case 'BlockStatement':
        if (affectsWhatFollows(node)) return false;
        this.readBlock(node.body, new Scope(scope));
        return true;
      case 'IfStatement': {
        const isTrue = truthOf(this.evaluator.evaluate(node.test, scope));
        if (isTrue === undefined || affectsWhatFollows(node)) return false;
        const branch = isTrue ? node.consequent : node.alternate;
        if (branch) this.readBlock([branch], scope);
        else this.source.addQuoted(rangeOf(node));
        return true;
      }
      case 'ForOfStatement':
      case 'ForInStatement':
        return this.readLoop(node, scope);
      default:
        return node.type.endsWith('Expression') && this.readExpression(node, scope, rangeOf(node));
    }
  }

  private addDefinition(statement: Js.AnyNode, definition: Js.Node): void {
    if (!this.definitions.has(definition))
      this.definitions.set(definition, this.source.addQuoted(rangeOf(statement), refusing('function')));
  }

  private readDeclaration(node: Js.VariableDeclaration, scope: Scope): boolean {
    let definition: Js.Node | undefined;
    for (const { id, init } of node.declarations) {
      const value = init ? this.evaluator.evaluate(init, scope) : undefined;
      if (value === UNKNOWN) return false;
      if (value instanceof FunctionValue) definition = value.node;
      this.evaluator.declare(id, value, scope);
    }
    if (definition) this.addDefinition(node, definition);
    else if (this.depth === 0) this.source.addQuoted(rangeOf(node));
    return true;
  }

  private readLoop(node: Js.ForOfStatement | Js.ForInStatement, scope: Scope): boolean {
    const subject = this.evaluator.evaluate(node.right, scope);
    const items = node.type === 'ForOfStatement' ? subject : subject instanceof Map && [...subject.keys()];
    const variable = node.left.type === 'VariableDeclaration' && node.left.kind !== 'var' && node.left.declarations[0];
    if (!Array.isArray(items) || !variable || canLeaveLoop(node.body)) return false;
    for (const item of items) this.readBody(node.body, [variable.id], [item], scope);
    return true;
  }

  private readBody(body: Js.AnyNode, parameters: Js.Pattern[], args: JsValue[], outer: Scope): void {
    const scope = new Scope(outer);
    this.source.countWork(1, body.start);
    for (const [index, parameter] of parameters.entries()) this.evaluator.declare(parameter, args[index], scope);
    this.depth++;
    this.readBlock(body.type === 'BlockStatement' ? body.body : [body], scope);
    this.depth--;
  }

  /** Reads the body of one of the file's own functions, once for each list of arguments. */
  private readFunctionCalls(callee: JsValue, calls: JsValue[][]): boolean {
    if (!(callee instanceof FunctionValue) || callee.node.generator || this.depth >= MAX_CALL_DEPTH) return false;
    const { body, params } = callee.node;
    if (contains(body, ({ type }) => type === 'ThrowStatement' || type === 'AwaitExpression')) return false;
    this.evaluator.calledFunctions.add(callee.node);
    for (const args of calls) this.readBody(body, params, args, callee.scope);
    return true;
  }

  private readExpression(node: Js.AnyNode, scope: Scope, range: SourceRange): boolean {
    if (node.type === 'Literal') return true;
    if (node.type === 'CallExpression') return this.readCall(node, scope, range);
    if (node.type === 'SequenceExpression') {
      this.readBlock(node.expressions, scope);
      return true;
    }
    if (node.type !== 'AssignmentExpression' || node.operator !== '=') return false;
    const target = this.evaluator.evaluate(node.left, scope);
    if (!(target instanceof Reference) || !/^(settings|Hints|runtime\.conf)\./.test(target.path)) return false;
    this.addSetting(
      target.path.replace(/^(settings|runtime\.conf)\./, ''),
      this.evaluator.evaluate(node.right, scope),
      range,
    );
    return true;
  }

  private addSetting(name: string, value: JsValue, range: SourceRange, text?: string): void {
    const statement = this.source.addQuoted(range, (session) => translateSetting(name, value, session));
    // The settings for language models hold the keys to paid services, and the rc is synced.
    statement.text = /^llm\b/.test(name) ? `settings.${name}` : (text ?? statement.text);
  }

  private readCall(node: Js.CallExpression, scope: Scope, range: SourceRange): boolean {
    const { evaluator, source } = this;
    const values = evaluator.evaluateList(node.arguments, scope);
    if (!values) return false;
    const [first, second] = values;
    if (node.callee.type === 'MemberExpression') {
      const method = evaluator.keyOf(node.callee.property, node.callee.computed, scope);
      const list = (method === 'forEach' || method === 'map') && evaluator.evaluate(node.callee.object, scope);
      if (Array.isArray(list))
        return this.readFunctionCalls(
          first,
          list.map((item, index) => [item, index, list]),
        );
    }
    const callee = evaluator.evaluate(node.callee, scope);
    if (!(callee instanceof Reference)) return this.readFunctionCalls(callee, [values]);
    const { path } = callee;
    if (path === 'Object.assign' && first instanceof Reference && first.path === 'settings') {
      if (!(second instanceof Map) || values.length > 2) return false;
      const start = { from: range.from, to: range.from };
      for (const [name, value] of second) this.addSetting(name, value, start, `settings.${name}`);
      return true;
    }
    if (!/^([a-z]?(un)?map|\w+(SearchAlias|VimMap)|(Hints|Visual|Front)\.|RUNTIME)/.test(path)) return false;
    const args = values.map((value, index) =>
      path.endsWith('mapkey') && index === 2 ? this.functions.read(value, scope) : value,
    );
    const statement = source.addQuoted(range, (session) => translateApiCall({ path, args }, session));
    // In a loop or a function, the source alone does not say which of the calls this is.
    if (this.depth > 0 && typeof first === 'string') statement.text += ` // ${first}`;
    return true;
  }
}

/** Reads the JavaScript of Surfingkeys' advanced mode from its syntax tree. */
export function readSurfingkeysScript(text: string): PeerStatement[] {
  const source = new ScriptSource(text);
  const program = parseScript(text, {
    onComment: (_, comment, from, to) => source.noteComment({ from, to }, comment),
  });
  new ScriptReader(program, source).read();
  return source.statements;
}
