import { entryIdOf } from '@/lib/core/config/change';
import { compile } from '@/lib/core/rc/compile';
import type { LineSettingsReader } from './merge';
import { canonicalJson } from './replica';

export const settingsOfRcLine: LineSettingsReader = (line) =>
  new Map(
    compile(line).changes.flatMap(({ change }) =>
      change.writes.map((write) => [entryIdOf(write), canonicalJson([write.value])]),
    ),
  );
