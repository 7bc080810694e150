import type { abbreviations } from '@/lib/core/config/mappings';
import type { FrameSettings } from '@/lib/core/frame/settings.frame';
import type { LineRequest } from './line';

/** The mappings and abbreviations of the command line. */
export function lineKeys(settings: FrameSettings): LineRequest['keys'] {
  return {
    mappings: settings.mappings('c'),
    builtin: settings.mappings('c', true),
    settings: settings.engine(),
    abbreviations: { ...settings.table<typeof abbreviations>('abbreviations') },
  };
}
