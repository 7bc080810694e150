/** Evaluates code as a global script. Only code that the browser injects as a user script can supply this function. */
export type GlobalEval = (code: string) => unknown;

/** Evaluates code in one scope. The code can call `keep` to hand back an evaluator that also sees its declarations. */
type ScopedEval = (code: string, keep?: (next: ScopedEval) => void) => unknown;

/** The source of a `ScopedEval`. Its direct `eval` sees the scope in which this source was itself evaluated. */
const SCOPED_EVAL_SOURCE = '(function (__code, __keep) { return eval(__code); })';
const SOURCE_URL_COMMENT = '\n//# sourceURL=vimana-script';
/** How many semicolons, counted from the end, are tried as the start of the code's last expression. */
const MAX_SEMICOLONS_TRIED = 50;

/** Turns code into the body of an async function that returns its last expression. Throws on a syntax error. */
export function toFunctionBody(globalEval: GlobalEval, code: string): string {
  // The constructor parses code without running it. Evaluating a function's text instead would run any code that closes
  // the function's braces early.
  const parse = globalEval('(async function () {}).constructor') as (body: string) => unknown;
  const parses = (body: string): boolean => {
    try {
      return !!parse(body);
    } catch {
      return false;
    }
  };
  const trimmed = code.trimEnd().replace(/;$/, '');
  const withReturnAt = (start: number): string => `${trimmed.slice(0, start)}return (${trimmed.slice(start)}\n);`;
  if (parses(`[${trimmed}\n]`) && parses(withReturnAt(0))) return withReturnAt(0);
  parse(code);
  const starts = [...trimmed.matchAll(/;/g)].map(({ index }) => index + 1).slice(-MAX_SEMICOLONS_TRIED);
  // A semicolon in a comment or a string does not end a statement. The test with `)` detects such a semicolon: only
  // there is a stray bracket no syntax error.
  const start = starts.findLast(
    (at) => parses(trimmed.slice(0, at)) && !parses(`${trimmed.slice(0, at)})`) && parses(withReturnAt(at)),
  );
  return start === undefined ? code : withReturnAt(start);
}

/** One script's variables in this page. Each piece of code sees all that earlier ones declared, as in a console. */
export class ScriptScope {
  private scopedEval: ScopedEval;

  constructor(
    private readonly globalEval: GlobalEval,
    api: unknown,
  ) {
    this.scopedEval = (globalEval(`(vimana) => ${SCOPED_EVAL_SOURCE}`) as (api: unknown) => ScopedEval)(api);
  }

  /** Runs code and keeps its declarations. */
  run(code: string): unknown {
    return this.scopedEval(
      `__keep(${SCOPED_EVAL_SOURCE}); void 0; ${code}${SOURCE_URL_COMMENT}`,
      (next) => (this.scopedEval = next),
    );
  }

  /** Runs code as the body of an async function with these variables. */
  runAsFunction(code: string, variables: Record<string, unknown> = {}): unknown {
    const text = `(async function (${Object.keys(variables).join()}) { ${toFunctionBody(this.globalEval, code)}\n})`;
    return (this.scopedEval(text + SOURCE_URL_COMMENT) as (...values: unknown[]) => unknown)(
      ...Object.values(variables),
    );
  }

  /**
   * Like `run`, but code that makes sense only in a function, such as `await x` or `{ a: 1 }`, runs as a function body.
   */
  evaluate(code: string): unknown {
    if (/^\s*\{/.test(code)) return this.runAsFunction(code);
    const before = this.scopedEval;
    try {
      return this.run(code);
    } catch (error) {
      if (this.scopedEval !== before) throw error;
      return this.runAsFunction(code);
    }
  }
}
