import common from './presets/common.vimanarc?raw';
import docv from './presets/docv.vimanarc?raw';
import vieb from './presets/vieb.vimanarc?raw';
import vimb from './presets/vimb.vimanarc?raw';
import vimium from './presets/vimium.vimanarc?raw';
import vimperator from './presets/vimperator.vimanarc?raw';

const PRESETS = { vimium, vimperator, vieb, vimb, docv, none: '' };

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

export function presetText(name: PresetName): string {
  return `${common}\n${PRESETS[name]}`;
}
