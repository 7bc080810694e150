import { isCharacter, type Stroke } from '@/lib/core/keys/types';
import type { Survey, Target } from '../scan/target';
import type { Chooser, Picture, Step } from './chooser';
import { assignLabels } from './labels';

/** Choosing by letters. */
export class LabelChooser implements Chooser {
  private targets: Target[] = [];
  private labels = new Map<string, string>();
  private typed: string[] = [];
  private readonly capitals: boolean;

  constructor(private readonly characters: string) {
    this.capitals = [...characters].every((one) => one.toUpperCase().toLowerCase() === one);
  }

  update({ targets, complete }: Survey): void {
    const before = this.labels;
    this.targets = targets;
    this.labels = assignLabels(targets, this.characters, { before, spare: !complete });
    const relabelled = () => [...this.labels].some(([group, label]) => (before.get(group) ?? label) !== label);
    if (this.typed.length && (relabelled() || !this.starting(this.typed.join('')).length)) this.reset();
  }

  reset(): void {
    this.typed = [];
  }

  press({ key, exact = key }: Stroke, complete: boolean): Step {
    if (key === '<BS>') return { is: this.typed.pop() ? 'going' : 'cancel' };
    if (key === ' ') return { is: 'rotate' };
    if (!isCharacter(key)) return { is: 'unknown' };

    const letter = [exact, key, exact.toLowerCase(), key.toLowerCase()].find(
      (one) => isCharacter(one) && this.characters.includes(one),
    );
    if (!letter) return { is: 'going' };
    const typed = this.typed.join('') + letter;
    const fitting = this.starting(typed);
    if (!fitting.length) return { is: complete ? 'going' : 'early' };
    if (this.labelOf(fitting[0]!) === typed) return { is: 'chosen', target: fitting[0]! };
    this.typed.push(letter);
    return { is: 'going' };
  }

  picture(): Picture {
    const typed = this.typed.join('');
    const labels = this.targets.map((target) => {
      const text = this.labelOf(target);
      return { text, anchor: target.anchor, hidden: !text.startsWith(typed) };
    });
    return { labels, typed, capitals: this.capitals };
  }

  private labelOf({ group }: Target): string {
    return this.labels.get(group)!;
  }

  private starting(typed: string): Target[] {
    return this.targets.filter((target) => this.labelOf(target).startsWith(typed));
  }
}
