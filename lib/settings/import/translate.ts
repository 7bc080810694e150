import type { Config } from '@/lib/core/config/config';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { decodeFile } from './encoding';
import type { PeerProgram, PeerStatement } from './peer';
import { detectPeer, PEERS } from './peers';
import { ImportSession } from './session';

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
  try {
    const lines = translate(session);
    session.applyLines(lines);
    const notes = [...(session.runsCode ? [t('import.note.code')] : []), ...session.notes].join(' ');
    if (session.runsCode) return result('code', notes, lines.flatMap(commentOut));
    return result(notes ? 'differs' : 'translated', notes, lines);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return result('kept', error.message, commentOut(text));
  }
}

function runTranslationPass(
  peer: PeerProgram,
  text: string,
  previousPassConfig: Config,
): Pick<ImportResult, 'rc' | 'findings'> & { config: Config } {
  const session = new ImportSession(peer, previousPassConfig);
  const head = [`preset ${peer.preset}`];
  session.applyLines(head);
  const defaults = peer.table.defaults.length > 0 ? peer.read(peer.table.defaults.join('\n')) : [];
  const defaultLines = defaults.flatMap((statement) => translateStatement(statement, session).lines);
  if (defaultLines.length > 0)
    head.push('', ...commentOut(t('import.defaults', { title: peer.title })), ...defaultLines);
  const parts = peer.read(text).map((statement) => translateStatement(statement, session));
  const lines = [
    ...commentOut(t('import.heading', { title: peer.title })),
    ...head,
    '',
    ...parts.flatMap((part) => part.lines),
  ];
  return {
    rc: `${lines.join('\n')}\n`,
    findings: parts.flatMap(({ finding }) => finding ?? []),
    config: session.config,
  };
}

/**
 * Translates another program's configuration into an rc, without running any of it. The format and the encoding are
 * detected unless `chosen` gives them. Our commands must be registered first, for example by importing
 * lib/catalog/declarations.
 */
export function translatePeerConfig(
  input: Uint8Array | string,
  fileName = '',
  chosen: { format?: string; encoding?: string } = {},
): ImportResult {
  if (input.length > MAX_SCRIPT_BYTES) fail('ex.tooLong');
  const decoded = typeof input === 'string' ? { text: input } : decodeFile(input, chosen.encoding);
  const text = decoded.text
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, '\n')
    .normalize();
  if (text.includes('\0')) fail('import.notText');
  if (!text.trim()) fail('import.empty');
  const peer = chosen.format
    ? (PEERS.find(({ id }) => id === chosen.format) ?? fail('import.unknownFormat'))
    : detectPeer(text, fileName);
  // There are two passes, because a line may use a command, a key or a search keyword that a later line defines.
  const { rc, findings } = runTranslationPass(
    peer,
    text,
    runTranslationPass(peer, text, compile(`preset ${peer.preset}`).config).config,
  );
  return { format: peer.id, title: peer.title, assumed: decoded.assumed, rc, findings };
}
