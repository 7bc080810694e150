import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { detectPeer } from './detect';
import { decodeFile } from './encoding';
import type { PeerProgram, PeerStatement } from './peer';
import { PEERS } from './peers';
import { FileDefinitions, ImportSession } from './session';
import { fitSetting } from './values';

/** The result of translating one command of the file. */
export interface ImportFinding {
  line: number;
  source: string;
  /**
   * `differs`: translated, with a remark. `code`: translated, but commented out because it runs code. `kept`: not
   * translated, and kept as a comment.
   */
  status: 'translated' | 'differs' | 'code' | 'kept';
  remark: string;
}

export interface ImportResult {
  /** The id of the file's format. `title` is the format's display name. */
  format: string;
  title: string;
  /** The legacy code page that was guessed for the file. The user should be told about the guess. */
  assumed?: string;
  rc: string;
  findings: ImportFinding[];
}

const commentOut = (text: string): string[] => text.split('\n').map((line) => `" ${line}`.trimEnd());

function applyLinesIfInactive(session: ImportSession): string[] {
  const lines = session.linesIfInactive;
  session.runsCode = false;
  return lines.length === 0 || session.attempt(() => session.applyLines(lines)) instanceof UserError ? [] : lines;
}

function translateStatement(
  { line, text, translate }: PeerStatement,
  session: ImportSession,
): { lines: string[]; finding?: ImportFinding } {
  if (!translate) return { lines: text ? commentOut(text) : [''] };
  const result = (
    status: ImportFinding['status'],
    remark: string,
    lines: string[],
  ): ReturnType<typeof translateStatement> => ({
    lines: [...(status === 'translated' ? [] : commentOut(t(`import.mark.${status}`, { remark }))), ...lines],
    finding: { line, source: text, status, remark },
  });
  session.notes.clear();
  session.runsCode = false;
  session.linesIfInactive = [];
  try {
    const lines = translate(session).map((each) => fitSetting(each, session));
    session.applyLines(lines);
    const notes = [...(session.runsCode ? [t('import.note.code')] : []), ...session.notes].join(' ');
    if (session.runsCode) {
      const switchedOff = result('code', notes, lines.flatMap(commentOut));
      return { ...switchedOff, lines: [...applyLinesIfInactive(session), ...switchedOff.lines] };
    }
    return result(notes ? 'differs' : 'translated', notes, notes && lines.length === 0 ? commentOut(text) : lines);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return result('kept', error.message, [...commentOut(text), ...applyLinesIfInactive(session)]);
  }
}

function readDefaults(peer: PeerProgram): PeerStatement[] {
  const { defaults } = peer.table;
  const ours = defaults.filter((text) => text.startsWith('> '));
  const theirs = defaults.filter((text) => !ours.includes(text)).join('\n');
  return [
    ...ours.map((text) => ({ line: 1, text, translate: () => [text.slice('> '.length)] })),
    ...(theirs ? peer.read(theirs) : []),
  ];
}

/** Work that pauses after each statement, so that its caller can let a page respond. */
type Steps<T> = Generator<void, T>;

function* runTranslationPass(
  statements: PeerStatement[],
  session: ImportSession,
): Steps<Pick<ImportResult, 'rc' | 'findings'>> {
  const { peer } = session;
  const head = [`preset ${peer.preset}`];
  session.applyLines(head);
  const defaults = readDefaults(peer);
  const defaultLines = defaults.flatMap((statement) => translateStatement(statement, session).lines);
  const ownDefaults = peer.translateDefaults?.(session) ?? [];
  session.applyLines(ownDefaults);
  defaultLines.push(...ownDefaults);
  if (defaultLines.length > 0)
    head.push('', ...commentOut(t('import.defaults', { title: peer.title })), ...defaultLines);
  const parts: ReturnType<typeof translateStatement>[] = [];
  for (const statement of statements) {
    parts.push(translateStatement(statement, session));
    yield;
  }
  const lines = [
    ...commentOut(t('import.heading', { title: peer.title })),
    ...head,
    '',
    ...parts.flatMap((part) => part.lines),
  ];
  return { rc: `${lines.join('\n')}\n`, findings: parts.flatMap(({ finding }) => (finding?.line ? finding : [])) };
}

interface ImportChoices {
  format?: string;
  encoding?: string;
}

/** A Markdown code fence around the whole text, as when it is copied from a post. */
const CODE_FENCE = /^(\n*)```\w*(\n[^]*\n)```\s*$/;

function* translateInSteps(input: Uint8Array | string, fileName: string, chosen: ImportChoices): Steps<ImportResult> {
  if (input.length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
  const decoded = typeof input === 'string' ? { text: input } : decodeFile(input, chosen.encoding);
  const text = decoded.text
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, '\n')
    .replace(CODE_FENCE, '$1$2')
    .normalize();
  if (text.includes('\0')) fail('import.notText');
  if (!text.trim()) fail('import.empty');
  const peer = chosen.format
    ? (PEERS.find(({ id }) => id === chosen.format) ??
      fail('import.noSuchFormat', { name: chosen.format, ids: PEERS.map(({ id }) => id).join(', ') }))
    : detectPeer(text, fileName);
  // There are two passes, because a line may use a command, a key or a search keyword that a later line defines.
  const definitions = new FileDefinitions();
  const firstPass = new ImportSession(peer, compile(`preset ${peer.preset}`).config, definitions);
  yield* runTranslationPass(peer.read(text), firstPass);
  const secondPass = new ImportSession(peer, firstPass.config, definitions);
  const { rc, findings } = yield* runTranslationPass(peer.read(text), secondPass);
  if (new TextEncoder().encode(rc).length > MAX_SCRIPT_BYTES) fail('import.resultTooLong');
  return { format: peer.id, title: peer.title, assumed: decoded.assumed, rc, findings };
}

/**
 * Translates another program's configuration into an rc, without running any of it. The format and the encoding are
 * detected unless `chosen` gives them. Our commands must be registered first, for example by importing
 * lib/catalog/declarations.
 */
export function translatePeerConfig(
  input: Uint8Array | string,
  fileName = '',
  chosen: ImportChoices = {},
): ImportResult {
  const steps = translateInSteps(input, fileName, chosen);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

const SLICE_MS = 30;

/** Like `translatePeerConfig`, but lets the page respond meanwhile. Resolves to undefined once `signal` is aborted. */
export async function translateInSlices(
  input: Uint8Array | string,
  fileName: string,
  chosen: ImportChoices,
  signal: AbortSignal,
): Promise<ImportResult | undefined> {
  const steps = translateInSteps(input, fileName, chosen);
  while (!signal.aborted) {
    for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  return undefined;
}
