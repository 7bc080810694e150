import { existsSync } from 'node:fs';
import { createHome } from './support/companion.js';
import { answerWith } from './support/firefox-dialog.js';
import { ex, notice, says } from './support/helpers.js';
import { expect, test } from './support/index.js';

/** A home whose file manager only notes the folder that it is asked to open. */
function homeWithFileManager() {
  const home = createHome();
  const program = home.write('bin/xdg-open', '#!/bin/sh\ncd "$1" && pwd > "$HOME/opened"', { mode: 0o700 });
  home.write(
    '.local/share/applications/files.desktop',
    `[Desktop Entry]\nType=Application\nName=Files\nExec="${program}" %f\n`,
  );
  home.write('.config/mimeapps.list', '[Default Applications]\ninode/directory=files.desktop\n');
  const env = { ...home.env, PATH: `${home.file('bin')}:${process.env.PATH}`, DBUS_SESSION_BUS_ADDRESS: 'disabled:' };
  return { home, env };
}

test('the file manager, the dialog for saving and the printer are reached @long', async ({ launch, site }) => {
  const { home, env } = homeWithFileManager();
  try {
    const printing = {
      'print.always_print_silent': true,
      print_printer: 'Mozilla Save to PDF',
      'print.printer_Mozilla_Save_to_PDF.print_to_file': true,
      'print.printer_Mozilla_Save_to_PDF.print_to_filename': home.file('printed.pdf'),
    };
    const app = await launch({ env, prefs: printing });
    const { tab } = app;
    await app.grant('downloads');
    await tab.html(`<p>Paper</p><script>
      onbeforeprint = () => navigator.sendBeacon('/printing-with-' + document.documentElement.children.length)</script>`);
    await tab.click('p');
    await says(tab, 'write kept.html', /^Saved as/);
    await says(tab, 'downloads show', /kept\.html/);
    await expect.poll(() => home.read('opened')).toContain(app.downloads);

    if (app.name === 'firefox') await app.driver.privileged(answerWith, home.file('chosen.html'));
    await ex(tab, 'write -ask asked.html');
    // With no screen, Chromium's dialog answers that it was cancelled.
    await expect
      .poll(() => notice(tab))
      .toMatch(app.name === 'firefox' ? /^Saved as .*chosen\.html$/ : /asked\.html.*cancelled/);
    expect(existsSync(`${app.downloads}/asked.html`)).toBe(false);

    await ex(tab, 'print');
    // The head and the body, and nothing of ours.
    await expect.poll(() => site.requests.map(({ path }) => path)).toContain('/printing-with-2');
    if (app.name === 'firefox') await expect.poll(() => home.read('printed.pdf')).toMatch(/^%PDF/);
  } finally {
    home.remove();
  }
});
