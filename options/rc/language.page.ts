import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

interface ExTokenizerState {
  /** What the next word is. */
  expects: 'command' | 'pattern' | 'argument';
  /** Whether the arguments are keys, as in a mapping. There a quote is a key, not the start of a string or comment. */
  argumentsAreKeys: boolean;
  /** The line that ends the `<<` block being read. */
  blockEndMarker?: string;
}

function readCommandToken(stream: StringStream, state: ExTokenizerState): string | null {
  if (stream.match(/^".*/)) return 'comment';
  if (stream.match(/^[\d%$.,:]+/)) return 'number';
  state.expects = 'argument';
  if (!stream.match(/^(?:\p{L}[\p{L}\p{N}_]*!?|[!@])/u)) return null;
  const name = stream.current();
  state.argumentsAreKeys = /map!?$|^[nvichtpg]?(?:no|m|nn)$|^norm/.test(name);
  if (name === 'site') state.expects = 'pattern';
  else if (/^(?:tab|sil(?:ent)?!?)$/.test(name)) state.expects = 'command';
  return 'keyword';
}

function readArgumentToken(stream: StringStream, state: ExTokenizerState): string | null {
  const afterSpace = /\s/.test(stream.string[stream.pos - 1] ?? '');
  if (stream.match(/^<<\s*\w+\s*$/)) {
    state.blockEndMarker = stream.current().slice(2).trim();
    return 'meta';
  }
  if (stream.match(/^<[^\s<>]+>/)) return 'atom';
  if (stream.match(/^\|/)) {
    state.expects = 'command';
    return 'meta';
  }
  if (afterSpace && stream.match(/^-[a-z]+/)) return 'meta';
  if (!state.argumentsAreKeys) {
    if (afterSpace && stream.match(/^"(?:\s.*|[^"]*)$/)) return 'comment';
    if (stream.match(/^(?:'[^']*'|"(?:[^"\\]|\\.)*")/)) return 'string';
    if (stream.match(/^\d+\b/)) return 'number';
  }
  if (!stream.match(/^(?:\w+|\\.)/)) stream.next();
  return null;
}

/** Highlights Ex by simple patterns only. Errors are found by the real parser, which runs in the background. */
const exTokenizer = StreamLanguage.define<ExTokenizerState>({
  startState: () => ({ expects: 'command', argumentsAreKeys: false }),
  token(stream, state) {
    if (state.blockEndMarker) {
      stream.skipToEnd();
      if (stream.string.trim() !== state.blockEndMarker) return 'string';
      state.blockEndMarker = undefined;
      return 'meta';
    }
    if (stream.sol() && stream.match(/^\s*\\/)) return 'meta';
    if (stream.sol()) state.expects = 'command';
    if (stream.eatSpace()) return null;
    if (state.expects === 'command') return readCommandToken(stream, state);
    if (state.expects === 'argument') return readArgumentToken(stream, state);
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

export const exLanguage = [exTokenizer, syntaxHighlighting(HighlightStyle.define(classes))];
