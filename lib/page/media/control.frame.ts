import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { sleep } from '@/lib/core/messaging/timing';
import { applyAmount, type DisplayAction, formatMediaTime, type MediaRequest } from './request';

type PlaybackRequest = MediaRequest & { action: Exclude<MediaRequest['action'], DisplayAction> };

/** Chromium throws an error for a playback rate outside this range. */
const [MIN_SPEED, MAX_SPEED] = [0.0625, 16];

const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

async function play(media: HTMLMediaElement): Promise<string> {
  // `play()` resolves only when data has loaded, and keys must not wait for that. A refusal rejects at once.
  await Promise.race([media.play(), sleep(0)]).catch((error: unknown) =>
    fail('media.refused', { cause: messageOf(error) }),
  );
  return t('media.playing');
}

function pause(media: HTMLMediaElement): string {
  media.pause();
  return t('media.paused');
}

function toggleProperty(media: HTMLMediaElement, name: 'loop' | 'controls'): boolean {
  const isOn = !media[name];
  media[name] = isOn;
  return isOn;
}

const MEDIA_ACTIONS: Record<
  PlaybackRequest['action'],
  (media: HTMLMediaElement, request: MediaRequest) => string | Promise<string>
> = {
  play,
  pause,
  toggle: (media) => (media.paused ? play(media) : pause(media)),
  loop: (media) => t(toggleProperty(media, 'loop') ? 'media.loopOn' : 'media.loopOff'),
  controls: (media) => t(toggleProperty(media, 'controls') ? 'media.controlsOn' : 'media.controlsOff'),

  mute(media) {
    media.muted = !media.muted && media.volume > 0;
    if (!media.muted) media.volume ||= 1;
    return media.muted ? t('media.muted') : MEDIA_ACTIONS.volume(media, { action: 'volume' });
  },

  volume(media, { amount, count }) {
    if (amount) media.volume = clamp(Math.round(applyAmount(media.volume * 100, amount, 100, count)), 0, 100) / 100;
    if (amount && amount.value > 0) media.muted = false;
    return t('media.volume', { percent: Math.round(media.volume * 100) });
  },

  speed(media, { amount, count }) {
    if (amount)
      media.playbackRate = clamp(
        Number(applyAmount(media.playbackRate, amount, 1, count).toFixed(3)),
        MIN_SPEED,
        MAX_SPEED,
      );
    return t('media.speed', { times: media.playbackRate });
  },

  seek(media, { amount, count }) {
    const { seekable, duration, currentTime } = media;
    // A live stream has no duration, but may allow seeking back within a range.
    const end = seekable.length > 0 ? seekable.end(seekable.length - 1) : 0;
    const length = Number.isFinite(duration) ? duration : end;
    if (amount && end === 0) fail('media.cannotSeek');
    if (amount) media.currentTime = clamp(applyAmount(currentTime, amount, length, count), seekable.start(0), end);
    return t('media.position', { now: formatMediaTime(media.currentTime), length: formatMediaTime(length) });
  },
};

/** Applies a request to an audio or video element, and returns the message for the user. */
export async function controlMedia(media: HTMLMediaElement, request: PlaybackRequest): Promise<string> {
  return MEDIA_ACTIONS[request.action](media, request);
}
