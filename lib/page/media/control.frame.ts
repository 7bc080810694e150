import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sleep } from '@/lib/core/messaging/timing';
import { adjust, clock, type Request } from './request';

/** Chromium throws at any other speed. */
const [SLOWEST, FASTEST] = [0.0625, 16];

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

async function play(media: HTMLMediaElement): Promise<string> {
  // This settles only when data has come, and keys must not wait for that. A refusal is there at once.
  await Promise.race([media.play(), sleep(0)]).catch((error: unknown) =>
    fail('media.refused', { cause: messageOf(error) }),
  );
  return t('media.playing');
}

function pause(media: HTMLMediaElement): string {
  media.pause();
  return t('media.paused');
}

const flip = (media: HTMLMediaElement, name: 'loop' | 'controls'): boolean => (media[name] = !media[name]);

const CONTROLS: Record<Request['action'], (media: HTMLMediaElement, request: Request) => string | Promise<string>> = {
  play,
  pause,
  toggle: (media) => (media.paused ? play(media) : pause(media)),
  loop: (media) => t(flip(media, 'loop') ? 'media.loopOn' : 'media.loopOff'),
  controls: (media) => t(flip(media, 'controls') ? 'media.controlsOn' : 'media.controlsOff'),

  mute(media) {
    media.muted = !media.muted && media.volume > 0;
    if (!media.muted) media.volume ||= 1;
    return media.muted ? t('media.muted') : CONTROLS.volume(media, { action: 'volume' });
  },

  volume(media, { amount, count }) {
    if (amount) media.volume = clamp(Math.round(adjust(media.volume * 100, amount, 100, count)), 0, 100) / 100;
    if (amount && amount.value > 0) media.muted = false;
    return t('media.volume', { percent: Math.round(media.volume * 100) });
  },

  speed(media, { amount, count }) {
    if (amount)
      media.playbackRate = clamp(Number(adjust(media.playbackRate, amount, 1, count).toFixed(3)), SLOWEST, FASTEST);
    return t('media.speed', { times: media.playbackRate });
  },

  seek(media, { amount, count }) {
    const { seekable, duration, currentTime } = media;
    // A live stream has no length, but may let one go back some way.
    const end = seekable.length > 0 ? seekable.end(seekable.length - 1) : 0;
    const length = Number.isFinite(duration) ? duration : end;
    if (amount && end === 0) fail('media.cannotSeek');
    if (amount) media.currentTime = clamp(adjust(currentTime, amount, length, count), seekable.start(0), end);
    return t('media.position', { now: clock(media.currentTime), length: clock(length) });
  },
};

/** Works an audio or video element, and returns what to tell the user. */
export async function control(media: HTMLMediaElement, request: Request): Promise<string> {
  return CONTROLS[request.action](media, request);
}
