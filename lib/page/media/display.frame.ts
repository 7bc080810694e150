import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { ENTER, ESCAPE } from '@/lib/core/keys/types';
import type { DisplayAction } from './request';

/** A way to show a video outside its place in the page. */
interface VideoDisplay {
  isOn(video: HTMLVideoElement): boolean;
  /** Fails if the browser or the page rules it out, so that the user is not asked for a key in vain. */
  check(video: HTMLVideoElement): void;
  enter(video: HTMLVideoElement): Promise<unknown>;
  exit(): Promise<void>;
}

const DISPLAYS: Record<DisplayAction, VideoDisplay> = {
  fullscreen: {
    // A site's own button makes the whole player fullscreen, not only its video.
    isOn: () => !!document.fullscreenElement,
    check() {
      if (!document.fullscreenEnabled) fail('media.fullscreen.forbidden');
    },
    enter: (video) => video.requestFullscreen(),
    exit: () => document.exitFullscreen(),
  },
  pip: {
    isOn: (video) => (video.getRootNode() as Document | ShadowRoot).pictureInPictureElement === video,
    check(video) {
      if (typeof video.requestPictureInPicture !== 'function') fail('media.pip.unsupported');
      if (!document.pictureInPictureEnabled || video.disablePictureInPicture) fail('media.pip.forbidden');
      if (video.videoWidth === 0) fail('media.pip.notLoaded');
    },
    enter: (video) => video.requestPictureInPicture(),
    exit: () => document.exitPictureInPicture(),
  },
};

export const isDisplayed = (video: HTMLVideoElement, action: DisplayAction): boolean => DISPLAYS[action].isOn(video);

async function enterDisplay(video: HTMLVideoElement, action: DisplayAction): Promise<string> {
  await DISPLAYS[action]
    .enter(video)
    .catch((error: unknown) => fail('media.displayRefused', { cause: messageOf(error) }));
  return t(`media.${action}.on`);
}

/** Moves the focus to this frame, and calls `run` if the next key is Enter. Any other key has its usual effect. */
function waitForEnter(frame: Frame, run: () => Promise<string>): void {
  window.focus();
  const waiting = new AbortController();
  const leaveMode = frame.push({
    name: 'confirmmedia',
    verbatim: true,
    unrecorded: true,
    onKey(stroke) {
      waiting.abort();
      if (stroke.key === ENTER && stroke.from === 'user') frame.hold(run().then((text) => frame.show(text)));
      else if (stroke.key !== ESCAPE) frame.engine.prepend([stroke]);
    },
  });
  waiting.signal.addEventListener('abort', leaveMode);
  frame.on('pointerdown', () => waiting.abort(), waiting.signal);
}

/** Switches fullscreen or picture-in-picture on or off, and returns the message for the user. */
export async function toggleDisplay(frame: Frame, video: HTMLMediaElement, action: DisplayAction): Promise<string> {
  if (!(video instanceof HTMLVideoElement)) fail('media.noVideo');
  const display = DISPLAYS[action];
  if (display.isOn(video)) return display.exit().then(() => t(`media.${action}.off`));
  display.check(video);
  if (navigator.userActivation.isActive) return enterDisplay(video, action);
  // Browsers require a recent key or click in the video's own frame. A key in a frame of another origin does not count.
  waitForEnter(frame, () => enterDisplay(video, action));
  return t('media.pressEnter');
}
