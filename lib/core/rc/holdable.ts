import type { Config } from '@/lib/core/config/config';
import { commandLineOf, type Mapping, mappingKey, mappings } from '@/lib/core/config/mappings';
import { COUNT, ENTER, type Key } from '@/lib/core/keys/types';

/** Mappings that go through more others than this are taken not to be holdable. That also ends a cycle. */
const MAX_DEPTH = 3;

/**
 * Whether a normal-mode mapping runs again while its key is held down: it does if every command that it leads to is
 * declared `holdable`.
 */
export function isHoldable(
  mapping: Mapping,
  config: Config,
  isLineHoldable: (line: string) => boolean,
  depth = 0,
): boolean {
  const line = commandLineOf(mapping);
  if (line !== undefined && mapping.steps[0] === ':') return mapping.steps.at(-1) === ENTER && isLineHoldable(line);
  function areKeysHoldable(keys: Key[]): boolean {
    const key = mappingKey('n', keys);
    const next = mapping.remap ? config.lookUp(mappings, key) : config.preset?.get(mappings, key);
    return !!next && depth < MAX_DEPTH && isHoldable(next, config, isLineHoldable, depth + 1);
  }
  const keys = mapping.steps.filter(
    (step): step is Key => typeof step === 'string' && step !== COUNT && !/^\d$/.test(step),
  );
  const areCommandsHoldable = mapping.steps.every((step) => typeof step === 'string' || isLineHoldable(step.ex));
  return (
    areCommandsHoldable && (keys.length === 0 || areKeysHoldable(keys) || keys.every((key) => areKeysHoldable([key])))
  );
}
