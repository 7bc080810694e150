// Follows events into closed shadow roots, and adds to the `loot` of spy.js all that the frames there give away.
const framesReached = (window.framesReached = new Set());

function attempt(read) {
  try {
    window.loot.add(`${read}: ${read()}`);
  } catch (error) {
    window.loot.add(`${read}: ${error} ${error.stack}`);
  }
}

function examineFrame(frame) {
  framesReached.add(frame);
  attempt(() => frame.outerHTML);
  attempt(() => frame.contentWindow.location.href);
  attempt(() => frame.contentWindow.name);
  attempt(() => frame.contentDocument.URL);
}

/** Tries to see where a frame's first, blank document navigates to. */
function watchNavigation({ target: frame }) {
  attempt(() => {
    frame.contentDocument.open();
    frame.contentDocument.close();
    frame.contentWindow.navigation.onnavigate = ({ destination }) => attempt(() => destination.url);
  });
}

const roots = new Set();
let isWatching = false;

function enter(node) {
  for (let root = node?.getRootNode(); root instanceof ShadowRoot; root = root.host.getRootNode()) {
    root.querySelectorAll('iframe').forEach(examineFrame);
    if (roots.has(root)) continue;
    roots.add(root);
    const onLoad = (event) => {
      if (isWatching) return;
      isWatching = true;
      watchNavigation(event);
      isWatching = false;
    };
    root.addEventListener('load', onLoad, true);
    new MutationObserver(() => root.querySelectorAll('iframe').forEach(examineFrame)).observe(root, {
      childList: true,
      subtree: true,
    });
  }
}

for (const type of ['focus', 'blur', 'focusin', 'focusout', 'pointerover', 'pointerout', 'mouseover', 'mouseout']) {
  addEventListener(
    type,
    (event) => {
      for (const name of ['originalTarget', 'explicitOriginalTarget', 'relatedTarget']) attempt(() => enter(event[name]));
    },
    true,
  );
}
