import { listOption } from '@/lib/core/config/option';
import { oneOf, text } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { textOf } from '@/lib/core/i18n/text';
import { DIRECTIONS } from './direction';
import { BUILTIN_KINDS, kindsWith, parseJumpTags } from './jumptags';

export const jumptags = listOption({
  name: 'jumptags',
  short: 'jt',
  default: [],
  check: (items) => void parseJumpTags(items),
});

const completeKind: Completer = ({ config, tab }) => {
  const items = config.option(jumptags, tab.url);
  const own = parseJumpTags(items);
  return {
    items: kindsWith(items).map((kind) => ({
      value: kind,
      description: own.get(kind)?.join(', ') ?? textOf(`command.jumpto.${kind}`),
      icon: 'value',
      final: true,
    })),
  };
};

const motion = { page: 'structure', count: true, holdable: true };

export const jumpto = command({
  name: 'jumpto',
  bang: true,
  // Any word is accepted here, because only the page knows which kinds 'jumptags' adds for its site.
  args: { kind: { ...text(completeKind), values: BUILTIN_KINDS } },
  ...motion,
});

export const focusmove = command({ name: 'focusmove', args: { direction: oneOf(DIRECTIONS) }, ...motion });
