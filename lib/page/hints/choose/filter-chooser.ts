import { ENTER, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { Survey, Target } from '../scan/target';
import type { Chooser, Picture, Step } from './chooser';
import { matcher, type Matching, restOfText } from './matching';

export interface FilterSettings {
  matching: Matching;
  separators: string;
  /** The value of 'followhints'. */
  follow: number;
  timeout: number;
}

/** Choosing by a target's text, and by number among those that it leaves. */
export class FilterChooser implements Chooser {
  private targets: Target[] = [];
  /** The targets that fit the text, by group, in the order of their numbers. */
  private groups: Target[][] = [];
  private text = '';
  private digits = '';
  private tabbedTo: number | undefined;
  /** After a backslash, digits are text. */
  private literal = false;

  constructor(private readonly settings: FilterSettings) {}

  update({ targets }: Survey): void {
    // Newcomers go last, so that they take nobody's number.
    const order = new Map(this.targets.map(({ group }, index) => [group, index]));
    const rank = ({ group }: Target) => order.get(group) ?? this.targets.length;
    const before = this.groups;
    this.targets = targets.toSorted((a, b) => rank(a) - rank(b));
    this.groups = this.fitting(this.text);
    if (before.some(([first], index) => first!.group !== this.groups[index]?.[0]!.group)) this.forgetNumber();
  }

  reset(): void {
    this.literal = false;
    this.setText('');
  }

  press(stroke: Stroke, complete: boolean): Step {
    const { key } = stroke;
    if (key === '<BS>') return this.erase();
    if (key === ENTER) return this.enter();
    if (key === ' ' && !this.text) return { is: 'rotate' };
    if (/^\d$/.test(key) && !this.literal) return this.number(key, complete);
    const letter = textOfStroke(stroke);
    if (letter !== '\\') return letter ? this.type(letter, complete) : { is: 'unknown' };
    this.literal = !this.literal;
    return { is: 'going' };
  }

  move(step: number): void {
    const { length } = this.groups;
    [this.tabbedTo, this.digits] = [length ? (this.active + step + length) % length : undefined, ''];
  }

  picture(): Picture {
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

  private fitting(text: string): Target[][] {
    const fits = matcher(text, this.settings.matching, this.settings.separators);
    const groups = new Map<string, Target[]>();
    for (const target of this.targets) {
      if (fits(target.text ?? '')) groups.set(target.group, [...(groups.get(target.group) ?? []), target]);
    }
    return [...groups.values()];
  }

  private forgetNumber(): void {
    this.digits = '';
    this.tabbedTo = undefined;
  }

  private setText(text: string, groups = this.fitting(text)): void {
    [this.text, this.groups] = [text, groups];
    this.forgetNumber();
  }

  private type(letter: string, complete: boolean): Step {
    const text = this.text + letter;
    const groups = this.fitting(text);
    if (groups.length < 2 && !complete) return { is: 'early' };
    // A slip of the finger leaves the labels as they are.
    if (!groups.length) return { is: 'going' };
    this.setText(text, groups);
    if (groups.length > 1 || this.settings.follow > 0) return { is: 'going' };
    const target = groups[0]![0]!;
    return { is: 'chosen', target, rest: restOfText(text, target.text ?? '') };
  }

  private number(digit: string, complete: boolean): Step {
    const number = Number(this.digits + digit);
    const target = this.groups[number - 1]?.[0];
    if (!target) return { is: complete ? 'going' : 'early' };
    if (number * 10 > this.groups.length) return { is: 'chosen', target };
    this.digits += digit;
    return { is: 'going', target, after: this.settings.timeout || undefined };
  }

  private erase(): Step {
    if (this.digits) this.digits = this.digits.slice(0, -1);
    else if (this.text) this.setText([...this.text].slice(0, -1).join(''));
    else return { is: 'cancel' };
    return { is: 'going' };
  }

  private enter(): Step {
    const target = this.groups[this.active]?.[0];
    const pointed = this.tabbedTo !== undefined || this.digits !== '' || this.groups.length === 1;
    return target && (pointed || this.settings.follow < 2) ? { is: 'chosen', target } : { is: 'going' };
  }
}
