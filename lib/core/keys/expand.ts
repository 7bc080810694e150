import type { MappingMatch } from './match';
import { protectText } from './protected-text';
import {
  type Action,
  ANY,
  ANY_ARGUMENT,
  COUNT,
  type KeyBinding,
  type MappingStep,
  type Stroke,
  toStrokes,
} from './types';

export function mentionsCount({ steps }: KeyBinding): boolean {
  return steps.some((step) => (typeof step === 'string' ? step === COUNT : step.ex.includes(COUNT)));
}

function fillAction(action: Action, any: string | undefined, count: string): Action {
  const filled = { ...action, ex: action.ex.replaceAll(COUNT, count) };
  if (any === undefined) return filled;
  filled.ex = filled.ex.replaceAll(ANY, protectText(any));
  if (action.page) {
    const args = Object.entries(action.page.args).map(([name, value]) => [name, value === ANY_ARGUMENT ? any : value]);
    filled.page = { ...action.page, args: Object.fromEntries(args) as Record<string, unknown> };
  }
  return filled;
}

/** The strokes that replace a mapping's left side. `cause` is the first stroke of that left side. */
export function expandMapping(
  binding: KeyBinding,
  { keys, any }: MappingMatch,
  cause: Stroke,
  count: string,
): Stroke[] {
  const steps = binding.steps.flatMap((step): MappingStep | MappingStep[] => {
    if (typeof step !== 'string') return fillAction(step, any, count);
    return step === COUNT ? [...count] : step === ANY ? (any ?? []) : step;
  });
  const strokes = toStrokes(steps, {
    from: cause.from === 'macro' ? 'macro' : 'mapping',
    noremap: !binding.remap,
    silent: binding.silent || cause.silent,
    depth: (cause.depth ?? 0) + 1,
  });
  // Vim's rule: a right side that starts with the left side does not map its first key again.
  if (strokes[0] && keys.every((key, index) => key === steps[index])) strokes[0].noremap = true;
  return strokes;
}
