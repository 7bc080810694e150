import { ENTER, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { HintTarget, ScanResult } from '../scan/target';
import type { ChooserResult, LabelViewState, TargetChooser } from './chooser';
import { createTextMatcher, type MatchingMode, restOfText } from './matching';

interface FilterSettings {
  matching: MatchingMode;
  separators: string;
  /** The value of 'followhints'. */
  follow: number;
  timeout: number;
}

/** Chooses a target by its text. The targets that match the typed text are numbered, and digits choose among them. */
export class FilterChooser implements TargetChooser {
  private targets: HintTarget[] = [];
  /** The targets that match the typed text, by group, in the order of their numbers. */
  private groups: HintTarget[][] = [];
  private text = '';
  private digits = '';
  private tabbedTo: number | undefined;
  /** A backslash toggles this. */
  private digitsAreText = false;

  constructor(private readonly settings: FilterSettings) {}

  update({ targets }: ScanResult): void {
    // New targets go last, so that the existing targets keep their numbers.
    const order = new Map(this.targets.map(({ group }, index) => [group, index]));
    const rank = ({ group }: HintTarget) => order.get(group) ?? this.targets.length;
    const before = this.groups;
    this.targets = targets.toSorted((a, b) => rank(a) - rank(b));
    this.groups = this.matchingGroups(this.text);
    if (before.some(([first], index) => first!.group !== this.groups[index]?.[0]!.group)) this.clearNumber();
  }

  reset(): void {
    this.digitsAreText = false;
    this.setText('');
  }

  press(stroke: Stroke, complete: boolean): ChooserResult {
    const { key } = stroke;
    if (key === '<BS>') return this.pressBackspace();
    if (key === ENTER) return this.pressEnter();
    if (key === ' ' && !this.text) return { is: 'rotate' };
    if (/^\d$/.test(key) && !this.digitsAreText) return this.typeDigit(key, complete);
    const letter = textOfStroke(stroke);
    if (letter !== '\\') return letter ? this.typeLetter(letter, complete) : { is: 'unknown' };
    this.digitsAreText = !this.digitsAreText;
    return { is: 'going' };
  }

  move(step: number): void {
    const { length } = this.groups;
    [this.tabbedTo, this.digits] = [length ? (this.active + step + length) % length : undefined, ''];
  }

  viewState(): LabelViewState {
    const { active, digits } = this;
    const labels = this.groups.flatMap((targets, index) => {
      const text = String(index + 1);
      return targets.map(({ anchor }) => ({
        text,
        anchor,
        hidden: !text.startsWith(digits),
        active: index === active,
      }));
    });
    return { labels, typed: digits, prompt: this.text };
  }

  private get active(): number {
    return this.digits ? Number(this.digits) - 1 : (this.tabbedTo ?? 0);
  }

  private matchingGroups(text: string): HintTarget[][] {
    const fits = createTextMatcher(text, this.settings.matching, this.settings.separators);
    const groups = new Map<string, HintTarget[]>();
    for (const target of this.targets) {
      if (fits(target.text ?? '')) groups.set(target.group, [...(groups.get(target.group) ?? []), target]);
    }
    return [...groups.values()];
  }

  private clearNumber(): void {
    this.digits = '';
    this.tabbedTo = undefined;
  }

  private setText(text: string, groups = this.matchingGroups(text)): void {
    [this.text, this.groups] = [text, groups];
    this.clearNumber();
  }

  private typeLetter(letter: string, complete: boolean): ChooserResult {
    const text = this.text + letter;
    const groups = this.matchingGroups(text);
    if (groups.length < 2 && !complete) return { is: 'early' };
    // A letter that matches no target is taken for a typo, and ignored.
    if (!groups.length) return { is: 'going' };
    this.setText(text, groups);
    if (groups.length > 1 || this.settings.follow > 0) return { is: 'going' };
    const target = groups[0]![0]!;
    return { is: 'chosen', target, rest: restOfText(text, target.text ?? '') };
  }

  private typeDigit(digit: string, complete: boolean): ChooserResult {
    const number = Number(this.digits + digit);
    const target = this.groups[number - 1]?.[0];
    if (!target) return { is: complete ? 'going' : 'early' };
    if (number * 10 > this.groups.length) return { is: 'chosen', target };
    this.digits += digit;
    return { is: 'going', target, after: this.settings.timeout || undefined };
  }

  private pressBackspace(): ChooserResult {
    if (this.digits) this.digits = this.digits.slice(0, -1);
    else if (this.text) this.setText([...this.text].slice(0, -1).join(''));
    else return { is: 'cancel' };
    return { is: 'going' };
  }

  private pressEnter(): ChooserResult {
    const target = this.groups[this.active]?.[0];
    const isUnambiguous = this.tabbedTo !== undefined || this.digits !== '' || this.groups.length === 1;
    return target && (isUnambiguous || this.settings.follow < 2) ? { is: 'chosen', target } : { is: 'going' };
  }
}
