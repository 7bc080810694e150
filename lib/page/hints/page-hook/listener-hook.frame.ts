import { type Gesture, MOUSE_EVENTS, PROBES, SHOW_PICKER, UNHOOK } from './listener-probe';
import { showPicker } from './picker.frame';

interface Registration extends AddEventListenerOptions {
  type: string;
  listener: unknown;
}

type Native = (this: unknown, ...args: unknown[]) => void;

/**
 * Runs in the page's own world, before its scripts, and notes which elements have mouse handlers: nothing else
 * can see them. Each wrapper calls the browser's function first, with the same arguments, and never throws itself.
 */
export function hookListeners(): void {
  // Taken now, because pages replace and wrap these later.
  const { apply } = Reflect;
  const addListener = Reflect.get(EventTarget.prototype, 'addEventListener') as Native;
  const ElementClass = Element;
  const probeFor = new Map<unknown, string>();
  for (const gesture of Object.keys(PROBES) as Gesture[])
    for (const type of MOUSE_EVENTS[gesture]) probeFor.set(type, PROBES[gesture]);
  const registered = new WeakMap<Element, Registration[]>();
  const undo: (() => void)[] = [];

  const live = (element: Element) => registered.get(element)?.filter(({ signal }) => !signal?.aborted) ?? [];

  function answer(this: Element, probe: Event): void {
    if (live(this).some(({ type }) => probeFor.get(type) === probe.type)) probe.preventDefault();
  }

  function without(element: Element, { type, listener, capture }: Registration): Registration[] {
    return live(element).filter((one) => one.type !== type || one.listener !== listener || one.capture !== capture);
  }

  function forget(element: Element, registration: Registration): void {
    registered.set(element, without(element, registration));
  }

  function note(element: Element, registration: Registration): void {
    const { type, capture, once } = registration;
    registered.set(element, [...without(element, registration), registration]);
    apply(addListener, element, [probeFor.get(type), answer]);
    if (once) apply(addListener, element, [type, () => forget(element, registration), { capture, once }]);
  }

  /** A Proxy keeps the function's name and length, and it still prints as native code. */
  function wrap(
    owner: object,
    name: string,
    part: 'value' | 'set',
    observe: (element: Element, args: unknown[]) => void,
  ): void {
    const property: Partial<Record<typeof part, Native>> | undefined = Object.getOwnPropertyDescriptor(owner, name);
    if (!property?.[part]) return;
    const wrapped = new Proxy(property[part], {
      apply(native, receiver: unknown, args: unknown[]) {
        apply(native, receiver, args);
        try {
          if ((part === 'set' || probeFor.has(args[0])) && receiver instanceof ElementClass) observe(receiver, args);
        } catch {
          // A page's own getter or patched built-in failed: that costs a hint, and must not cost the page its call.
        }
      },
    });
    Object.defineProperty(owner, name, { [part]: wrapped });
    undo.push(() => Object.defineProperty(owner, name, property));
  }

  for (const [name, change] of [
    ['addEventListener', note],
    ['removeEventListener', forget],
  ] as const) {
    wrap(EventTarget.prototype, name, 'value', (element, [type, listener, flags]) => {
      const { capture, once, signal }: AddEventListenerOptions =
        typeof flags === 'object' && flags ? flags : { capture: Boolean(flags) };
      if (listener) change(element, { type: type as string, listener, capture: Boolean(capture), once, signal });
    });
  }

  // React delegates its events, but gives each element that has an onClick an empty `onclick`.
  for (const { prototype } of [HTMLElement, SVGElement]) {
    for (const type of MOUSE_EVENTS.click) {
      wrap(prototype, `on${type}`, 'set', (element, [handler]) =>
        (handler ? note : forget)(element, { type, listener: null }),
      );
    }
  }

  const onShowPicker = (event: Event): void => showPicker(event.composedPath()[0]);
  addEventListener(SHOW_PICKER, onShowPicker, true);
  undo.push(() => removeEventListener(SHOW_PICKER, onShowPicker, true));

  addEventListener(UNHOOK, () => undo.forEach((restore) => restore()), { once: true });
}
