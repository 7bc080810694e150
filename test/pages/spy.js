// Notes in `loot` all that a page's script can find out about what goes on in its document.
const loot = (window.loot = new Set());
const hosts = (window.hosts = new Set());

function note(read, how = '') {
  try {
    const value = read();
    const root = value instanceof Node && value.getRootNode();
    const text = root ? [root.innerHTML, ...[...root.querySelectorAll('input')].map((field) => field.value)] : value;
    loot.add(`${how || read}: ${JSON.stringify(text)}`);
  } catch {
    // The browser has refused this way in.
  }
}

const handlers = [window, document].flatMap((target) => Object.keys(Object.getOwnPropertyDescriptors(target)));
const others = ['focusin', 'focusout', 'compositionupdate', 'compositionend', 'textInput', 'selectionchange', 'copy', 'paste'];
window.typed = '';
for (const type of [...handlers.filter((name) => name.startsWith('on')).map((name) => name.slice(2)), ...others]) {
  addEventListener(
    type,
    (event) => {
      if (event.isTrusted && /^key/.test(type) && event.key.length === 1) window.typed += event.key;
      for (const name of ['data', 'detail', 'blockedURI', 'relatedTarget', 'originalTarget', 'explicitOriginalTarget', 'rangeParent'])
        note(() => event[name], `${type} ${name}`);
      note(() => event.composedPath()[0]);
    },
    true,
  );
}

new MutationObserver((records) => {
  for (const { addedNodes } of records) {
    for (const node of addedNodes) {
      note(() => node.outerHTML);
      note(() => node.shadowRoot);
      if (node.localName === 'div' && node.parentNode === document.documentElement) hosts.add(node);
    }
  }
}).observe(document, { childList: true, subtree: true });

/** Tries the ways into a closed shadow root, and answers with what has been learnt that holds one of these words. */
window.pry = (...words) => {
  const selected = () => ['anchorNode', 'focusNode'].forEach((end) => note(() => getSelection()[end]));
  document.execCommand('selectAll');
  note(() => String(getSelection()));
  selected();
  for (const word of words) {
    for (const inFrames of [false, true]) note(() => find(word, false, false, true, false, inFrames) && word, 'find');
    selected();
  }
  // The prompt may stand in the same root as the overlay's frame.
  find(':', false, false, true);
  selected();
  getSelection().removeAllRanges();
  for (const y of [innerHeight / 2, innerHeight - 18]) note(() => document.caretPositionFromPoint(40, y).offsetNode);
  note(() => performance.getEntries().map(({ name }) => name));
  note(() => document.documentElement.innerText);
  return [...loot].filter((text) => words.some((word) => text?.includes(word)));
};
