import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';

export function ringBell(frame: Frame, visual: boolean): void {
  if (visual) {
    const surface = new Surface(
      frame,
      '.bell { position: absolute; inset: 0; box-shadow: inset 0 0 0 4px var(--error); }',
    );
    surface.layer.append(element('div', 'bell'));
    surface.show();
    setTimeout(() => surface.remove(), 300);
    return;
  }
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 660 });
  tone.connect(new GainNode(audio, { gain: 0.08 })).connect(audio.destination);
  tone.start();
  // The stop time is on the audio context's clock, which starts only once the audio device is open.
  tone.stop(0.12);
  setTimeout(() => void audio.close(), 2000);
}
