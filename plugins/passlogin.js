// Fills in a login from `pass`, the password manager (https://www.passwordstore.org). Needs the companion.
vimana.requires(1);

vimana.option('passprogram', { default: 'pass', description: 'The password manager that :passlogin runs' });
vimana.option('passfolder', { default: 'web', description: 'The folder of the password store that has the sites' });

/** @param {string[]} args */
async function pass(...args) {
  return vimana.run([String(await vimana.getOption('passprogram')), ...args]);
}

/** Whether this document and every frame around it have the origin of this document's address. */
function isOnlyThisOrigin() {
  try {
    // A sandboxed document has the address of its site, but not that site's origin.
    for (let frame = /** @type {Window} */ (window); frame.origin === location.origin; frame = frame.parent)
      if (frame === frame.parent) return true;
  } catch {
    // Reading the origin of a frame from another origin throws.
  }
  return false;
}

/** The store's folder for this origin. It comes from the address, as a page can put anything in its own text. */
async function folderOfOrigin() {
  const { protocol, host } = location;
  if (!/^https?:$/.test(protocol) || !isOnlyThisOrigin())
    throw new Error('Logins are not filled in a local file, a sandboxed page or a frame inside another origin.');
  const site = protocol === 'https:' ? host : `http:${host}`;
  return [await vimana.getOption('passfolder'), site].filter(Boolean).join('/');
}

/**
 * The names in a folder. Nothing is decrypted for this.
 * @param {string} folder
 */
async function listEntries(folder) {
  // Without the slash, `pass ls` prints the password of an entry that has the folder's name.
  const { status, stdout } = await pass('ls', '--', `${folder}/`);
  // eslint-disable-next-line no-control-regex -- the sequences that colour a terminal's text
  const lines = status === 0 ? stdout.replace(/\x1b\[[\d;]*m/g, '').split('\n') : [];
  return lines.flatMap((line) => /^(?:[├└]──|[|`]--) (.+?)(?: -> .*)?$/.exec(line)?.[1] ?? []);
}

/** @param {string} entry */
async function readLogin(entry) {
  const { status, stdout } = await pass('show', '--', entry);
  // Errors are kept in :messages, so this one quotes none of the program's output.
  if (status !== 0) throw new Error(`Reading ${entry} failed with status ${status}. Try it in a terminal to see why.`);
  const [password = '', ...notes] = stdout.split(/\r?\n/);
  // For a folder, `pass show` prints the folder's name and its entries.
  if (!password || password === entry) throw new Error(`${entry} has no password on its first line.`);
  const named = notes.map((line) => /^(?:login|user(?:name)?):\s*(.+)/i.exec(line)?.[1]).find(Boolean);
  return { password, user: named?.trim() ?? entry.slice(entry.lastIndexOf('/') + 1) };
}

/**
 * @param {Document | ShadowRoot} root
 * @returns {HTMLInputElement[]}
 */
function inputsIn(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    if (element instanceof HTMLInputElement) return [element];
    return element.shadowRoot ? inputsIn(element.shadowRoot) : [];
  });
}

/** The login's visible fields. A site may ask for the user name and the password in separate steps. */
function findFields() {
  const visible = inputsIn(document).filter(
    (input) =>
      input.matches(':read-write') && input.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
  );
  const focused = visible.find((input) => input.matches(':focus'));
  const inputs = focused?.form ? visible.filter(({ form }) => form === focused.form) : visible;
  const passwords = inputs.filter(({ type }) => type === 'password');
  const password = passwords.find((input) => !input.matches('[autocomplete~=new-password]')) ?? passwords[0];
  const texts = (password ? inputs.slice(0, inputs.indexOf(password)) : inputs).filter(
    ({ type, form }) => /^(text|email|tel)$/.test(type) && (!password || form === password.form),
  );
  const marked = texts.find((input) => input.matches('[autocomplete~=username]'));
  return { password, user: marked ?? (password ? texts.at(-1) : texts.find((input) => input === focused)) };
}

/**
 * Frameworks such as React watch assignments to `value` in the page's world only. They take this one for typing.
 * @param {HTMLInputElement} input
 * @param {string} text
 */
function fill(input, text) {
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function requireFields() {
  const fields = findFields();
  if (!fields.user && !fields.password) throw new Error('No login form is here. If it is in a frame, focus it first.');
  return fields;
}

/** @param {() => boolean} hasNavigated */
async function fillLogin(hasNavigated) {
  const folder = await folderOfOrigin();
  requireFields();
  const names = await listEntries(folder);
  if (names.length === 0) throw new Error(`The password store has no login in ${folder}/.`);
  const name = names.length === 1 ? names[0] : await vimana.pick(`Login for ${location.origin}:`, names);
  if (!name) return undefined;
  const login = await readLogin(`${folder}/${name}`);
  for (const part of /** @type {const} */ (['user', 'password'])) {
    if (hasNavigated()) throw new Error('The login was not filled in, as the page has changed its address.');
    // The page may draw its form again after each input.
    const input = findFields()[part];
    if (input) fill(input, login[part]);
  }
  return requireFields().password ? `Filled in ${name}.` : `Filled in the user name of ${name}.`;
}

vimana.command('passlogin', { description: "Fill in this site's login from the password store" }, async () => {
  const address = location.href;
  // A page that the user has left can come back from the back/forward cache, and this function then goes on.
  let wasLeft = false;
  const noteLeaving = () => (wasLeft = true);
  window.addEventListener('pagehide', noteLeaving);
  try {
    return await fillLogin(() => wasLeft || location.href !== address);
  } finally {
    window.removeEventListener('pagehide', noteLeaving);
  }
});

vimana.map('<Leader>p', 'passlogin');

vimana.help(
  'passlogin',
  `:passlogin (\\p) fills in a login from pass, and lets you choose if the site has several. It does not submit the form.
Keep each login in the folder of its exact origin, under 'passfolder':

  web/example.com/alice            https://example.com
  web/example.com:8443/alice       https://example.com:8443
  web/http:localhost:3000/alice    http://localhost:3000

An entry's first line is the password. The user name is the entry's name, or else what a line "login: …" gives.`,
);
