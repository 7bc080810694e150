import { ex, messages, notice, says } from './support/helpers.js';
import { expect, test } from './support/index.js';

const PLAYER = `<audio controls></audio><video muted autoplay></video><script>
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  document.querySelector('video').srcObject = canvas.captureStream();
  setInterval(() => context.fillRect(0, 0, 9, 9), 200);
</script>`;

const isLoaded = (frame) =>
  expect.poll(() => frame.evaluate(() => document.querySelector('video')?.videoWidth)).toBe(300);
const shows = (frame, property, name) =>
  expect.poll(() => frame.evaluate((property) => document[property]?.localName ?? null, property)).toBe(name);

test(':media fullscreen and :media pip work from a key and from the command line', async ({ app, tab }) => {
  await app.setRc('nnoremap s <Cmd>media fullscreen<CR>');
  await tab.html(PLAYER);
  await isLoaded(tab);
  await tab.keys('s');
  await expect.poll(() => notice(tab)).toBe('The video is fullscreen');
  await shows(tab, 'fullscreenElement', 'video');
  await says(tab, 'media fullscreen', 'Fullscreen is off');
  await shows(tab, 'fullscreenElement', null);
  await says(tab, 'media pip', 'Picture-in-picture is on');
  await shows(tab, 'pictureInPictureElement', 'video');
  await says(tab, 'media pip', 'Picture-in-picture is off');
  await shows(tab, 'pictureInPictureElement', null);

  await tab.html('<audio controls></audio>');
  await says(tab, 'media fullscreen', 'There is no video here.');
});

test('a video in a frame of another origin goes fullscreen, if the page allows that', async ({ app, tab, site }) => {
  const player = site.page(PLAYER, { host: 'b.test' });
  await tab.html(`<iframe src="${player}"></iframe>`);
  await says(tab, 'media fullscreen', 'The page does not allow fullscreen for this video.');

  await tab.html(`<iframe src="${player}" allowfullscreen></iframe>`);
  await ex(tab, 'media fullscreen');
  await expect.poll(() => messages(app)).toHaveLength(2);
  // Chromium can pass a key's activation on to the frame. Firefox never does.
  const asksForEnter = (await messages(app))[1].startsWith('Press Enter');
  expect(asksForEnter || app.name === 'chromium').toBe(true);
  if (asksForEnter) await tab.keys('<CR>');
  await shows(tab.frame(player), 'fullscreenElement', 'video');
  await expect.poll(() => notice(tab)).toBe('The video is fullscreen');
  await ex(tab, 'media fullscreen');
  await shows(tab, 'fullscreenElement', null);
});
