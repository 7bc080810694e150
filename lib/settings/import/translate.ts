import type { Config } from '@/lib/core/config/config';
import { MAX_SCRIPT_BYTES } from '@/lib/core/ex/program';
import { fail, UserError } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { compile } from '@/lib/core/rc/compile';
import { decodeFile } from './encoding';
import type { Peer, Source } from './peer';
import { detect, PEERS } from './peers';
import { Session } from './session';

/** What became of one command of the file. */
export interface Finding {
  line: number;
  source: string;
  /** `differs` is translated, with a remark. `code` is translated but switched off, and `kept` is only a comment. */
  status: 'translated' | 'differs' | 'code' | 'kept';
  remark: string;
}

export interface Translation {
  /** The id of the format, and its name. */
  format: string;
  title: string;
  /** The legacy code page that the file was taken to be in. The user should be told. */
  assumed?: string;
  rc: string;
  findings: Finding[];
}

const commented = (text: string): string[] => text.split('\n').map((line) => `" ${line}`.trimEnd());

function translateSource({ line, text, translate }: Source, session: Session): { lines: string[]; finding?: Finding } {
  if (!translate) return { lines: text ? commented(text) : [''] };
  const result = (status: Finding['status'], remark: string, lines: string[]): ReturnType<typeof translateSource> => ({
    lines: [...(status === 'translated' ? [] : commented(t(`import.mark.${status}`, { remark }))), ...lines],
    finding: { line, source: text, status, remark },
  });
  session.notes.clear();
  session.code = false;
  try {
    const lines = translate(session);
    session.accept(lines);
    const notes = [...(session.code ? [t('import.note.code')] : []), ...session.notes].join(' ');
    if (session.code) return result('code', notes, lines.flatMap(commented));
    return result(notes ? 'differs' : 'translated', notes, lines);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return result('kept', error.message, commented(text));
  }
}

function pass(peer: Peer, text: string, outcome: Config): Pick<Translation, 'rc' | 'findings'> & { config: Config } {
  const session = new Session(peer, outcome);
  const head = [`preset ${peer.preset}`];
  session.accept(head);
  const defaults = peer.table.defaults.length > 0 ? peer.read(peer.table.defaults.join('\n')) : [];
  const base = defaults.flatMap((source) => translateSource(source, session).lines);
  if (base.length > 0) head.push('', ...commented(t('import.defaults', { title: peer.title })), ...base);
  const parts = peer.read(text).map((source) => translateSource(source, session));
  const lines = [
    ...commented(t('import.heading', { title: peer.title })),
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
 * Translates another program's configuration into an rc, and runs none of it. The format and the encoding are detected
 * unless they are chosen. Our commands must be registered, as by importing lib/catalog/declarations.
 */
export function translate(
  input: Uint8Array | string,
  fileName = '',
  chosen: { format?: string; encoding?: string } = {},
): Translation {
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
    : detect(text, fileName);
  // A line may use a command, a key or a search keyword that a later one defines.
  const { rc, findings } = pass(peer, text, pass(peer, text, compile(`preset ${peer.preset}`).config).config);
  return { format: peer.id, title: peer.title, assumed: decoded.assumed, rc, findings };
}
