/** Evaluates code as a global script. Only the code that the browser injects as a user script has it to give. */
export type GlobalEval = (code: string) => unknown;

type Link = (code: string, keep?: (next: Link) => void) => unknown;

/** A direct evaluation, which sees the scope in which this text was itself evaluated. */
const LINK = '(function (__code, __keep) { return eval(__code); })';
const NAMED = '\n//# sourceURL=vimana-script';
const MOST_SPLITS = 50;

/** Code as the body of an async function that returns its last expression. It throws on a syntax error. */
export function functionBody(globalEval: GlobalEval, code: string): string {
  // The constructor only parses. Evaluating a function's text would run whatever closes its braces early.
  const parse = globalEval('(async function () {}).constructor') as (body: string) => unknown;
  const parses = (body: string): boolean => {
    try {
      return !!parse(body);
    } catch {
      return false;
    }
  };
  const trimmed = code.trimEnd().replace(/;$/, '');
  const returning = (start: number): string => `${trimmed.slice(0, start)}return (${trimmed.slice(start)}\n);`;
  if (parses(`[${trimmed}\n]`) && parses(returning(0))) return returning(0);
  parse(code);
  const starts = [...trimmed.matchAll(/;/g)].map(({ index }) => index + 1).slice(-MOST_SPLITS);
  // A semicolon in a comment or a string ends no statement: there, a stray bracket would be no error.
  const start = starts.findLast(
    (at) => parses(trimmed.slice(0, at)) && !parses(`${trimmed.slice(0, at)})`) && parses(returning(at)),
  );
  return start === undefined ? code : returning(start);
}

/** One script's variables in this page. Each piece of code sees all that earlier ones declared, as in a console. */
export class Scope {
  private link: Link;

  constructor(
    private readonly globalEval: GlobalEval,
    api: unknown,
  ) {
    this.link = (globalEval(`(vimana) => ${LINK}`) as (api: unknown) => Link)(api);
  }

  /** Runs code and keeps its declarations. */
  run(code: string): unknown {
    return this.link(`__keep(${LINK}); void 0; ${code}${NAMED}`, (next) => (this.link = next));
  }

  /** Runs code as the body of an async function with these variables. */
  call(code: string, variables: Record<string, unknown> = {}): unknown {
    const text = `(async function (${Object.keys(variables).join()}) { ${functionBody(this.globalEval, code)}\n})`;
    return (this.link(text + NAMED) as (...values: unknown[]) => unknown)(...Object.values(variables));
  }

  /** Like `run`, but code that makes sense only in a function is taken as one's body: `await x`, `{ a: 1 }`. */
  enter(code: string): unknown {
    if (/^\s*\{/.test(code)) return this.call(code);
    const before = this.link;
    try {
      return this.run(code);
    } catch (error) {
      if (this.link !== before) throw error;
      return this.call(code);
    }
  }
}
