import { expect } from '@playwright/test';

/** Firefox has a permission for user scripts. In Chromium the harness has switched them on. */
export const allowScripts = (app) => app.name === 'firefox' && app.grant('userScripts');

export async function savePlugin(app, name, source) {
  const message = { to: 'background', name: 'plugins.save', input: { name, source, enabled: true } };
  expect(await app.api((browser, message) => browser.runtime.sendMessage(message), message)).not.toHaveProperty(
    'error',
  );
}

/** The JSON of all that the extension has stored in these areas, which includes its messages, registers and macros. */
export const storedJson = (app, areas = ['local', 'session', 'sync']) =>
  app.api(
    async (browser, areas) => JSON.stringify(await Promise.all(areas.map((area) => browser.storage[area].get(null)))),
    areas,
  );

/**
 * A shell script that answers as `pass ls` and `pass show` do, from the plain files in `~/store`. It notes its
 * arguments in `~/calls`. While `~/hold` exists, `show` waits. While `~/broken` exists, it fails after printing.
 */
export const STAND_IN_PASS = `#!/bin/sh
echo "$*" >> "$HOME/calls"
cd "$HOME/store"
[ -e "$3" ] || { echo "Error: $3 is not in the password store." >&2; exit 1; }
if [ "$1" = ls ]; then
  echo "$3"
  for name in $(ls "$3"); do printf '├── \\033[00m%s\\033[0m\\n' "$name"; done
  exit
fi
while [ -e "$HOME/hold" ]; do sleep 0.05; done
cat "$3"
echo shown >> "$HOME/calls"
if [ -e "$HOME/broken" ]; then cat "$3" >&2; exit 2; fi
`;
