import type { Match } from './matches';
import { BLOCK, firstWhere, spell, type Spelling, unspell } from './spelling';

/** A place in the DOM. */
export interface Point {
  node: Node;
  offset: number;
}

/** A stretch of one text node, and where its spelling stands in the page's text. */
interface Run extends Spelling {
  node: Text;
  from: number;
  data: string;
  start: number;
  text: string;
  link: boolean;
}

/** Short runs keep the way from an offset back to the DOM cheap, even in a log file that is one node. */
export const RUN_LENGTH = 500;

/** The text of a page as a reader sees it, as one string, with the way back to the DOM. */
export class PageText {
  readonly frames: { element: HTMLIFrameElement; offset: number }[] = [];
  readonly roots: ShadowRoot[] = [];
  private readonly runs: Run[] = [];
  private readonly parts: string[] = [];
  private joined: string | undefined;
  private length = 0;
  private afterSpace = true;
  private separator = '';

  constructor(private readonly plain: boolean) {}

  get text(): string {
    return (this.joined ??= this.parts.join(''));
  }

  add(node: Text, from: number, data: string, { keep, link }: { keep: boolean; link: boolean }): void {
    const { afterSpace, plain } = this;
    const run = { node, from, data, keep, afterSpace, plain, link, start: 0, text: '' };
    run.text = spell(data, run);
    if (!run.text) return;
    if (this.length > 0 && this.separator) this.append(this.separator);
    this.separator = '';
    run.start = this.length;
    this.append(run.text);
    this.runs.push(run);
    this.afterSpace = !keep && /[ \t\n\r\f]/.test(data.at(-1)!);
  }

  /** Ends a line, a cell or a block. Of several in a row, the block counts. */
  separate(separator: string): void {
    const last = this.runs.at(-1);
    if (!this.separator && last && (this.afterSpace || last.text.endsWith('\n'))) {
      this.parts[this.parts.length - 1] = last.text = last.text.slice(0, -1);
      this.length--;
    }
    if (this.separator !== BLOCK) this.separator = separator;
    this.afterSpace = true;
  }

  addFrame(element: HTMLIFrameElement): void {
    this.frames.push({ element, offset: this.length });
  }

  inLink([start, end]: Match): boolean {
    return this.runsOf([start, end]).every(({ link }) => link);
  }

  /** One range for each node that a stretch of the text touches, as no range can cross the edge of a shadow root. */
  rangesOf([start, end]: Match): StaticRange[] {
    return this.runsOf([start, end]).map((run) => {
      const [first, last] = [Math.max(0, start - run.start), Math.min(run.text.length, end - run.start)];
      const [from, to] = run.text === run.data ? [first, last] : unspell(run.data, run, first, last);
      const { node } = run;
      // The page may have shortened the node since.
      const at = (offset: number): number => Math.min(run.from + offset, node.length);
      return new StaticRange({ startContainer: node, startOffset: at(from), endContainer: node, endOffset: at(to) });
    });
  }

  /** The offset of the first character at or after a place. */
  offsetOf({ node, offset }: Point): number {
    const run = this.runs.findLast((each) => each.node === node && each.from <= offset);
    if (run) return run.start + Math.min(run.text.length, spell(run.data.slice(0, offset - run.from), run).length);
    const place = new Range();
    place.setStart(node, Math.min(offset, node instanceof CharacterData ? node.length : node.childNodes.length));
    const root = node.getRootNode();
    const peers = this.roots.length > 0 ? this.runs.filter((each) => each.node.getRootNode() === root) : this.runs;
    const follows = ({ node: text }: Run): boolean => text.getRootNode() === root && place.comparePoint(text, 0) >= 0;
    const next = firstWhere(0, peers.length, (at) => follows(peers[at]!));
    const last = peers.at(-1);
    return peers[next]?.start ?? (last ? last.start + last.text.length : 0);
  }

  private runsOf([start, end]: Match): Run[] {
    const { runs } = this;
    const first = firstWhere(0, runs.length, (at) => runs[at]!.start + runs[at]!.text.length > start);
    const last = firstWhere(first, runs.length, (at) => runs[at]!.start >= end);
    return runs.slice(first, last);
  }

  private append(text: string): void {
    this.parts.push(text);
    this.length += text.length;
    this.joined = undefined;
  }
}
