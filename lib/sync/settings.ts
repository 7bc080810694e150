import { slotOf } from '@/lib/config/change';
import { compile } from '@/lib/config/compile';
import type { Settings } from './merge';
import { canonical } from './replica';

export const settingsOf: Settings = (line) =>
  new Map(
    compile(line).changes.flatMap(({ change }) =>
      change.writes.map((write) => [slotOf(write), canonical([write.value])]),
    ),
  );
