import { entryIdOf } from '@/lib/core/config/change';
import { compile } from '@/lib/core/rc/compile';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import type { LineSettingsReader } from './merge';

export const settingsOfRcLine: LineSettingsReader = (line) =>
  new Map(
    compile(line).changes.flatMap(({ change }) =>
      change.writes.map((write) => [entryIdOf(write), canonicalJson([write.value])]),
    ),
  );
