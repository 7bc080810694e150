import {
  caretAt,
  columnOf,
  type FieldBuffer,
  firstNonBlank,
  indexAtColumn,
  lineEnd,
  lineStart,
  previousCharIndex,
} from './buffer';
import { CHANGES, deleteRegion, INSERTS } from './changes';
import { BIG_WORD, CHARACTER_SEARCHES, endOfWord, type MotionInput, MOTIONS, type MotionTarget, WORD } from './motions';
import { textObject } from './objects';
import { type OperatorRegion, regionOf, regionOfMotion } from './region';
import { isKeyOf, namesIn } from './tables';

type ViOperator = 'delete' | 'change' | 'yank';

/** An operator and its motion in one. */
const SHORTHANDS = {
  'delete-char': ['delete', 'right'],
  'delete-char-back': ['delete', 'left'],
  'delete-to-end': ['delete', 'line-end'],
  'change-char': ['change', 'right'],
  'change-to-end': ['change', 'line-end'],
  'change-line': ['change', 'change'],
  'yank-line': ['yank', 'yank'],
} as const;

const OPPOSITES = { find: 'find-back', 'find-back': 'find', till: 'till-back', 'till-back': 'till' } as const;

export const VI_ACTIONS = [
  ...namesIn(MOTIONS),
  ...(['find-again', 'find-reverse', 'inner', 'around', 'delete', 'change', 'yank'] as const),
  ...namesIn(SHORTHANDS),
  ...namesIn(INSERTS),
  ...namesIn(CHANGES),
  ...(['visual', 'visual-line', 'repeat', 'undo', 'redo', 'escape'] as const),
];
export type ViAction = (typeof VI_ACTIONS)[number];

export interface ViInput {
  action: ViAction;
  count?: number;
  /** The character to find or to replace with, the name of a text object, or the text to put. */
  character?: string;
}

export interface ViResult {
  inserting?: boolean;
  /** The text that an operator yanked or deleted, to be written to a register. */
  taken?: { text: string; by: ViOperator };
  /** The motion or the text object found no target. */
  failed?: boolean;
}

/** Outside insert mode the caret is on a character, so it is never after the last character of a line. */
function clampToCharacter(text: string, at: number): number {
  at = Math.min(at, text.length);
  return at === lineEnd(text, at) && at > lineStart(text, at) ? previousCharIndex(text, at) : at;
}

/** Vim's editing commands, on any field. */
export class Vi {
  private operator: (ViInput & { action: ViOperator }) | undefined;
  private visual: (MotionTarget & { anchor: number }) | undefined;
  /** The column to keep, for as long as the caret stays where the last vertical motion left it. */
  private preferredColumn: { at: number; column: number } | undefined;
  private lastSearch: { action: keyof typeof CHARACTER_SEARCHES; character?: string } | undefined;
  private lastChange: { steps: ViInput[]; typed?: string } | undefined;
  private insertion: { at: number; length: number; times: number } | undefined;

  get state(): 'operator' | 'visual' | undefined {
    return this.operator ? 'operator' : this.visual && 'visual';
  }

  cancel(): void {
    this.operator = this.visual = undefined;
  }

  /** Returns from insert mode, and records what was typed there so that it can be repeated. */
  leaveInsertMode(buffer: FieldBuffer): void {
    const [text, { start: at }] = [buffer.text(), buffer.selection()];
    const { insertion, lastChange } = this;
    this.insertion = undefined;
    if (insertion && lastChange && at - insertion.at === text.length - insertion.length) {
      lastChange.typed = text.slice(insertion.at, at);
      buffer.replace(caretAt(at), lastChange.typed.repeat(insertion.times - 1));
    }
    const [now, { start }] = [buffer.text(), buffer.selection()];
    buffer.select(caretAt(Math.max(lineStart(now, start), previousCharIndex(now, start))));
  }

  run(buffer: FieldBuffer, step: ViInput): ViResult {
    const { action, character = '' } = step;
    const { operator, visual } = this;
    if (isKeyOf(SHORTHANDS, action)) {
      const [first, second] = SHORTHANDS[action];
      const result = this.run(buffer, { ...step, action: first });
      return this.operator ? this.run(buffer, { action: second }) : result;
    }
    this.operator = undefined;
    const text = buffer.text();
    const at = clampToCharacter(text, visual?.at ?? buffer.selection().start);
    const motionInput: MotionInput = {
      text,
      at,
      character,
      count: (step.count ?? 1) * (operator?.count ?? 1),
      hasCount: !!(step.count ?? operator?.count),
      column: this.preferredColumn?.at === at ? this.preferredColumn.column : columnOf(text, at),
    };

    if (isKeyOf(MOTIONS, action) || action === 'find-again' || action === 'find-reverse') {
      const target = this.findMotionTarget(action, motionInput, operator?.action);
      if (!target) return { failed: true };
      if (operator)
        return this.applyOperator(buffer, motionInput, regionOfMotion(text, at, target), [operator, step], target.at);
      const column = action === 'line-end' ? Infinity : /^(up|down)$/.test(action) ? motionInput.column : undefined;
      this.preferredColumn = column === undefined ? undefined : { at: clampToCharacter(text, target.at), column };
      return this.moveTo(buffer, target.at);
    }
    if (action === 'inner' || action === 'around') {
      const region = textObject(motionInput, action === 'around');
      if (!region) return { failed: true };
      if (operator) return this.applyOperator(buffer, motionInput, region, [operator, step]);
      this.visual = { anchor: region.start, at, kind: region.lines ? 'lines' : 'inclusive' };
      return this.moveTo(
        buffer,
        region.lines ? region.end : Math.max(region.start, previousCharIndex(text, region.end)),
      );
    }
    if (operator) {
      if (action !== operator.action) return { failed: action !== 'escape' };
      const lines = regionOf(text, at, { at: indexAtColumn(text, at, motionInput.count - 1, 0), kind: 'lines' });
      return this.applyOperator(buffer, motionInput, lines, [operator, step], at);
    }
    if (action === 'delete' || action === 'change' || action === 'yank') {
      if (visual) return this.applyOperator(buffer, motionInput, regionOf(text, visual.anchor, visual), [{ action }]);
      this.operator = { action, count: step.count };
      return {};
    }
    if (action === 'visual' || action === 'visual-line') {
      const kind = action === 'visual' ? 'inclusive' : 'lines';
      this.visual = visual?.kind === kind ? undefined : { anchor: visual?.anchor ?? at, at, kind };
      return this.moveTo(buffer, at);
    }
    if (visual && action === 'open-below') {
      this.visual = { ...visual, anchor: at };
      return this.moveTo(buffer, visual.anchor);
    }
    if (visual) {
      this.cancel();
      return { ...this.moveTo(buffer, at), failed: action !== 'escape' };
    }
    return this.edit(buffer, motionInput, step);
  }

  private edit(buffer: FieldBuffer, motionInput: MotionInput, step: ViInput): ViResult {
    const { action } = step;
    if (action === 'repeat') return this.repeatLastChange(buffer, step.count);
    if (action === 'undo' || action === 'redo') {
      for (let left = motionInput.count; left > 0; left--) buffer.history(action);
      return this.moveTo(buffer, buffer.selection().start);
    }
    if (isKeyOf(CHANGES, action)) {
      this.lastChange = { steps: [step] };
      return this.moveTo(buffer, CHANGES[action](buffer, motionInput));
    }
    if (!isKeyOf(INSERTS, action)) return {};
    this.lastChange = { steps: [step] };
    return this.startInsertAt(
      buffer,
      INSERTS[action](buffer, motionInput),
      action.startsWith('open') ? 1 : motionInput.count,
    );
  }

  private findMotionTarget(
    action: keyof typeof MOTIONS | 'find-again' | 'find-reverse',
    motionInput: MotionInput,
    operator: ViOperator | undefined,
  ): MotionTarget | undefined {
    const { text, at, character } = motionInput;
    if (action === 'find-again' || action === 'find-reverse') {
      if (!this.lastSearch) return undefined;
      const search =
        CHARACTER_SEARCHES[action === 'find-again' ? this.lastSearch.action : OPPOSITES[this.lastSearch.action]];
      return search({ ...motionInput, character: this.lastSearch.character ?? '', again: true });
    }
    if (isKeyOf(CHARACTER_SEARCHES, action)) this.lastSearch = { action, character };
    const target: MotionTarget | undefined = MOTIONS[action](motionInput);
    if (!operator || !target || (action !== 'word' && action !== 'bigword')) return target;
    // `cw` keeps the space after the word, and `dw` keeps the indent of the next line.
    if (operator === 'change' && /\S/.test(text.charAt(at)))
      return endOfWord(motionInput, action === 'word' ? WORD : BIG_WORD, at);
    const start = lineStart(text, target.at);
    if (start <= at || target.at > firstNonBlank(text, start)) return target;
    return { at: lineEnd(text, start - 1) > lineStart(text, start - 1) ? start - 1 : start };
  }

  /** `to` is where the motion ended. A yank moves the caret there if that is before the caret. */
  private applyOperator(
    buffer: FieldBuffer,
    { text, at }: MotionInput,
    region: OperatorRegion,
    steps: ViInput[],
    to = region.start,
  ): ViResult {
    const by = steps[0]?.action as ViOperator;
    const { start, end, lines } = region;
    const content = text.slice(start, end) + (lines ? '\n' : '');
    const taken = content ? { text: content, by } : undefined;
    const { visual } = this;
    this.cancel();
    if (by === 'yank') return { ...this.moveTo(buffer, Math.min(at, to)), taken };
    this.lastChange = visual ? undefined : { steps };
    if (by === 'delete') return { ...this.moveTo(buffer, deleteRegion(buffer, text, region)), taken };
    buffer.replace(region, '');
    return { ...this.startInsertAt(buffer, start, 1), taken };
  }

  private repeatLastChange(buffer: FieldBuffer, count: number | undefined): ViResult {
    if (!this.lastChange) return { failed: true };
    const { steps, typed = '' } = this.lastChange;
    let result: ViResult = {};
    for (const [index, step] of steps.entries())
      result = this.run(buffer, count ? { ...step, count: index === 0 ? count : undefined } : step);
    if (!result.inserting) return result;
    buffer.replace(buffer.selection(), typed);
    this.leaveInsertMode(buffer);
    return { taken: result.taken };
  }

  private startInsertAt(buffer: FieldBuffer, at: number, times: number): ViResult {
    buffer.select(caretAt(at));
    this.insertion = { at, length: buffer.text().length, times };
    return { inserting: true };
  }

  private moveTo(buffer: FieldBuffer, to: number): ViResult {
    const text = buffer.text();
    const at = clampToCharacter(text, to);
    if (this.visual) this.visual.at = at;
    buffer.select(this.visual ? regionOf(text, this.visual.anchor, this.visual) : caretAt(at));
    return {};
  }
}
