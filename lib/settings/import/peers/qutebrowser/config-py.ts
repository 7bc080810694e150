import { refusing, type ScriptSource, UNKNOWN } from '../../script-source';
import { DICTIONARY_DEPTHS, type EntryList, type SettingEntry, type SettingValue } from './entries';
import { parsePython, type SyntaxNode } from './python-syntax';
import { childrenOf, iterate, PythonEvaluator, SettingPath, splitAt } from './python-values';

const DEFINITION = /^(FunctionDefinition|ClassDefinition|DecoratedStatement|LambdaExpression)$/;
const MUTATING_METHOD = /^\.(append|extend|insert|remove|pop|clear|update|setdefault|sort|reverse)\b/;

function visit(node: SyntaxNode, enter: (node: SyntaxNode) => boolean | undefined): void {
  if (enter(node) !== false) for (const child of childrenOf(node)) visit(child, enter);
}

/** Whether a statement has a node that passes `test`, outside the functions that it defines. */
function contains(statement: SyntaxNode, test: (node: SyntaxNode) => boolean): boolean {
  let found = false;
  visit(statement, (node) => {
    found ||= test(node);
    return !DEFINITION.test(node.name);
  });
  return found;
}

/**
 * Reads the statements that are certain to run, in their order. That includes loops over constant lists. Any other
 * statement is refused whole, and the variables that it may change become unknown.
 */
class ConfigReader {
  private readonly evaluator: PythonEvaluator;
  /** The variables that a function may change whenever it is called. */
  private readonly changedByFunctions = new Set<string>();
  private mayHaveExited = false;
  private loopDepth = 0;

  constructor(
    private readonly source: ScriptSource,
    private readonly list: EntryList,
  ) {
    this.evaluator = new PythonEvaluator(source);
  }

  readBlock(block: SyntaxNode): void {
    for (const node of childrenOf(block).filter(({ name }) => name !== ':' && name !== ';')) {
      this.source.addCommentsBefore(node.from);
      this.source.countWork(node.to - node.from, node.from);
      if (this.mayHaveExited) this.refuse(node, 'afterExit');
      else if (DEFINITION.test(node.name)) this.refuse(node, 'function');
      else if (!this.readStatement(node)) this.refuse(node, node.getChild('Body') ? 'block' : 'computed');
    }
  }

  private refuse(statement: SyntaxNode, reason: string): void {
    this.forgetWhatMayChange(statement);
    this.source.addQuoted(statement, refusing(reason));
    const isExit = (node: SyntaxNode): boolean =>
      node.name === 'RaiseStatement' ||
      (node.name === 'CallExpression' && /^(sys\.)?exit\(/.test(this.source.text.slice(node.from, node.from + 9)));
    this.mayHaveExited ||= contains(statement, isExit);
  }

  private forgetWhatMayChange(statement: SyntaxNode, isInFunction = false): void {
    const { variables, settings } = this.evaluator;
    const hasFunction = isInFunction || DEFINITION.test(statement.name);
    for (const node of childrenOf(statement)) this.forgetWhatMayChange(node, hasFunction);
    if (statement.name !== 'VariableName') return;
    const name = this.source.slice(statement);
    const value = variables.get(name);
    if (value instanceof SettingPath || name === 'config') settings.clear();
    if (name === 'c' || name === 'config') return;
    this.evaluator.markChanged(value);
    const parent = statement.parent?.name ?? '';
    const following = this.source.text.slice(statement.to, statement.to + 80);
    if (
      hasFunction &&
      (parent === 'ScopeStatement' || MUTATING_METHOD.test(following) || /^\[.*\] *=[^=]/.test(following))
    )
      this.changedByFunctions.add(name);
    const isTarget = /Statement$|Definition$|^(Tuple|Named)Expression$/.test(parent) && !/^(If|While)/.test(parent);
    const isLocal = hasFunction && !parent.endsWith('Definition');
    if (this.changedByFunctions.has(name) || (isTarget && !isLocal)) variables.set(name, UNKNOWN);
  }

  /** Returns false if the statement cannot be read without running it. */
  private readStatement(node: SyntaxNode): boolean {
    const children = childrenOf(node);
    switch (node.name) {
      case 'StatementGroup':
        this.readBlock(node);
        return true;
      case 'PassStatement':
        return true;
      case 'ImportStatement':
        this.forgetWhatMayChange(node);
        this.source.addQuoted(node);
        return true;
      case 'AssignStatement':
        return this.readAssignment(node, children);
      case 'ExpressionStatement':
        if (children[0]?.name === 'String') this.source.addQuoted(node);
        return children.length === 1 && (children[0]?.name === 'String' || this.readCall(node));
      case 'WithStatement':
        return this.readPatternBlock(children);
      case 'ForStatement':
        return this.readLoop(children);
      default:
        return false;
    }
  }

  private addEntry(entry: SettingEntry, node: SyntaxNode, merge = false): void {
    const { name, keys, value, pattern } = entry;
    const { settings } = this.evaluator;
    if (!pattern) {
      if (merge || (value instanceof Map && keys.length === 0)) settings.clear();
      if (!merge) settings.set(JSON.stringify([name, ...keys]), value);
    }
    // In a loop or a `with` block, the source alone does not say what the statement is about.
    const context = pattern && !this.source.slice(node).includes(pattern) ? pattern : this.loopDepth > 0 && keys.at(-1);
    this.list.add(entry, node, { text: this.source.slice(node) + (context ? `  # ${context}` : ''), merge });
  }

  private readAssignment(node: SyntaxNode, children: SyntaxNode[]): boolean {
    const { evaluator, source } = this;
    const sides = splitAt(
      children.filter(({ name }) => name !== 'TypeDef'),
      'AssignOp',
    );
    const [right, ...targets] = sides.flat().reverse();
    if (!right || sides.some(({ length }) => length > 1)) return false;
    // Files declare `c` and `config` for their type checkers.
    if (/^(c|config)$/.test(source.slice(targets[0] ?? right))) return !!source.addQuoted(node);
    const value = evaluator.evaluate(right);
    const settings = targets.map((target) =>
      target.name === 'VariableName' ? undefined : evaluator.findSetting(target),
    );
    if (settings.some(Boolean)) {
      if (!targets.every((target, index) => settings[index] ?? this.assignVariable(target, value, node))) return false;
      for (const setting of settings) if (setting) this.addEntry({ ...setting, value }, node);
      return true;
    }
    const assigned = evaluator.findSetting(right) ?? value;
    const isAlias = assigned instanceof SettingPath && (value === UNKNOWN || value instanceof Map);
    if (value === UNKNOWN && !isAlias) return false;
    if (!targets.every((target) => this.assignVariable(target, isAlias ? assigned : value, node))) return false;
    if (this.loopDepth === 0) source.addQuoted(node);
    return true;
  }

  private assignVariable(target: SyntaxNode, value: SettingValue | SettingPath, { from, to }: SyntaxNode): boolean {
    const { evaluator } = this;
    if (target.name === 'VariableName') {
      const name = this.source.slice(target);
      evaluator.variables.set(name, this.changedByFunctions.has(name) ? UNKNOWN : value);
      return true;
    }
    const [object, access] = target.name === 'MemberExpression' ? childrenOf(target) : [];
    if (!object || access?.name !== 'Subscript' || value instanceof SettingPath) return false;
    const [dictionary, key] = [evaluator.evaluate(object), evaluator.evaluateSubscript(access)];
    if (!(dictionary instanceof Map) || typeof key !== 'string') return false;
    dictionary.set(key, { from, to, value });
    return true;
  }

  private readCall(statement: SyntaxNode): boolean {
    const { evaluator, source } = this;
    const [callee, list] = statement.firstChild?.name === 'CallExpression' ? childrenOf(statement.firstChild) : [];
    const args = list && evaluator.evaluateArguments(list);
    if (!callee || !args) return false;
    const argument = (index: number, name: string, fallback: SettingValue = UNKNOWN): SettingValue => {
      const given = index < args.positional.length ? args.positional[index] : args.named.get(name);
      return given === undefined ? fallback : given;
    };
    const name = source.slice(callee);
    if (name === 'config.bind' || name === 'config.unbind') {
      const isUnbind = name === 'config.unbind';
      const [keys, mode] = [argument(0, 'key'), argument(isUnbind ? 1 : 2, 'mode', 'normal')];
      if (typeof keys !== 'string' || typeof mode !== 'string') return false;
      const value = isUnbind ? null : argument(1, 'command');
      this.addEntry({ name: 'bindings.commands', keys: [mode, keys], value, isUnbind }, statement);
    } else if (name === 'config.set') {
      const [option, pattern] = [argument(0, 'name'), argument(2, 'pattern', null)];
      if (typeof option !== 'string' || (typeof pattern !== 'string' && pattern !== null)) return false;
      this.addEntry({ name: option, keys: [], value: argument(1, 'value'), pattern: pattern ?? undefined }, statement);
    } else if (name === 'config.load_autoconfig') {
      source.addQuoted(statement, argument(0, 'load_config') === false ? undefined : refusing('autoconfig'));
    } else if (name === 'config.source') {
      source.addQuoted(statement, refusing('file'));
    } else if (name.endsWith('.clear')) {
      const setting = callee.firstChild && evaluator.findSetting(callee.firstChild);
      if (!setting || setting.keys.length >= (DICTIONARY_DEPTHS.get(setting.name) ?? 0)) return false;
      this.addEntry({ ...setting, value: new Map() }, statement);
    } else {
      const setting = name.endsWith('.update') && callee.firstChild && evaluator.findSetting(callee.firstChild);
      const [value] = args.positional;
      if (!setting || !(value instanceof Map) || args.named.size > 0) return false;
      this.addEntry({ ...setting, value }, statement, true);
    }
    return true;
  }

  /** Reads `with config.pattern(pattern) as name:`. */
  private readPatternBlock([, call, , variable, body]: SyntaxNode[]): boolean {
    const [callee, list] = call?.name === 'CallExpression' ? childrenOf(call) : [];
    if (!callee || !list || !variable || body?.name !== 'Body' || this.source.slice(callee) !== 'config.pattern')
      return false;
    const pattern = this.evaluator.evaluateArguments(list)?.positional[0];
    if (typeof pattern !== 'string') return false;
    this.evaluator.variables.set(this.source.slice(variable), new SettingPath('', [], pattern));
    this.readBlock(body);
    return true;
  }

  private readLoop(children: SyntaxNode[]): boolean {
    const [[, ...head] = [], [subject, body, ...rest] = []] = splitAt(children, 'in');
    const names = head.filter(({ name }) => name !== ',');
    if (!subject || body?.name !== 'Body' || rest.length > 0 || names.some(({ name }) => name !== 'VariableName'))
      return false;
    const rows = iterate(this.evaluator.evaluate(subject))?.map((item): SettingValue =>
      names.length > 1 ? item : [item],
    );
    const fits = (row: SettingValue): row is SettingValue[] => Array.isArray(row) && row.length === names.length;
    if (!rows?.every(fits) || contains(body, ({ name }) => /^(Break|Continue)Statement$/.test(name))) return false;
    this.loopDepth++;
    for (const row of rows) {
      for (const [index, name] of names.entries()) this.assignVariable(name, row[index] ?? null, name);
      this.readBlock(body);
    }
    this.loopDepth--;
    return true;
  }
}

/** Reads config.py from its syntax tree. */
export function readConfigPy(source: ScriptSource, list: EntryList): void {
  new ConfigReader(source, list).readBlock(parsePython(source).topNode);
  source.addCommentsBefore(Infinity);
}
