import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

interface State {
  /** What the next word is. */
  expects: 'command' | 'pattern' | 'argument';
  /** In a mapping a quote is a key, and starts neither a string nor a comment. */
  keys: boolean;
  /** The line that ends the `<<` block being read. */
  until?: string;
}

function command(stream: StringStream, state: State): string | null {
  if (stream.match(/^".*/)) return 'comment';
  if (stream.match(/^[\d%$.,:]+/)) return 'number';
  state.expects = 'argument';
  if (!stream.match(/^(?:\p{L}[\p{L}\p{N}_]*!?|[!@])/u)) return null;
  const name = stream.current();
  state.keys = /map!?$|^[nvichtpg]?(?:no|m|nn)$|^norm/.test(name);
  if (name === 'site') state.expects = 'pattern';
  else if (/^(?:tab|sil(?:ent)?!?)$/.test(name)) state.expects = 'command';
  return 'keyword';
}

function argument(stream: StringStream, state: State): string | null {
  const afterSpace = /\s/.test(stream.string[stream.pos - 1] ?? '');
  if (stream.match(/^<<\s*\w+\s*$/)) return ((state.until = stream.current().slice(2).trim()), 'meta');
  if (stream.match(/^<[^\s<>]+>/)) return 'atom';
  if (stream.match(/^\|/)) return ((state.expects = 'command'), 'meta');
  if (afterSpace && stream.match(/^-[a-z]+/)) return 'meta';
  if (!state.keys) {
    if (afterSpace && stream.match(/^"(?:\s.*|[^"]*)$/)) return 'comment';
    if (stream.match(/^(?:'[^']*'|"(?:[^"\\]|\\.)*")/)) return 'string';
    if (stream.match(/^\d+\b/)) return 'number';
  }
  if (!stream.match(/^(?:\w+|\\.)/)) stream.next();
  return null;
}

/** Colours go by the look of a line. Whether it is right is for the real parser to say, in the background. */
const ex = StreamLanguage.define<State>({
  startState: () => ({ expects: 'command', keys: false }),
  token(stream, state) {
    if (state.until) {
      stream.skipToEnd();
      return stream.string.trim() === state.until ? ((state.until = undefined), 'meta') : 'string';
    }
    if (stream.sol() && stream.match(/^\s*\\/)) return 'meta';
    if (stream.sol()) state.expects = 'command';
    if (stream.eatSpace()) return null;
    if (state.expects === 'command') return command(stream, state);
    if (state.expects === 'argument') return argument(stream, state);
    stream.match(/^\S+/);
    state.expects = 'command';
    return 'string';
  },
  languageData: { commentTokens: { line: '"' } },
});

const classes = (['comment', 'keyword', 'string', 'number', 'atom', 'meta'] as const).map((name) => ({
  tag: tags[name],
  class: `ex-${name}`,
}));

export const exLanguage = [ex, syntaxHighlighting(HighlightStyle.define(classes))];
