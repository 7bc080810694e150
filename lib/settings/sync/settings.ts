import { slotOf } from '@/lib/core/config/change';
import { compile } from '@/lib/core/rc/compile';
import type { Settings } from './merge';
import { canonical } from './replica';

export const settingsOf: Settings = (line) =>
  new Map(
    compile(line).changes.flatMap(({ change }) =>
      change.writes.map((write) => [slotOf(write), canonical([write.value])]),
    ),
  );
