import { MOUSE_EVENTS, type MouseGesture, PROBE_EVENTS, SHOW_PICKER_EVENT, UNHOOK } from './listener-probe';
import { showPicker } from './picker.frame';

interface ListenerRegistration extends AddEventListenerOptions {
  type: string;
  listener: unknown;
}

type NativeFunction = (this: unknown, ...args: unknown[]) => void;

/**
 * Records which elements have mouse listeners. It runs in the page's own world, before the page's scripts, because
 * there is no other way to see listeners. Each wrapper calls the browser's function first, with the same arguments, and
 * never throws an error of its own.
 */
export function hookListeners(): void {
  // These built-ins are saved before the page's scripts run, because pages replace or wrap them.
  const { apply } = Reflect;
  const addListener = Reflect.get(EventTarget.prototype, 'addEventListener') as NativeFunction;
  const ElementClass = Element;
  const probeFor = new Map<unknown, string>();
  for (const gesture of Object.keys(PROBE_EVENTS) as MouseGesture[])
    for (const type of MOUSE_EVENTS[gesture]) probeFor.set(type, PROBE_EVENTS[gesture]);
  const registered = new WeakMap<Element, ListenerRegistration[]>();
  const undoSteps: (() => void)[] = [];

  const activeRegistrations = (element: Element) =>
    registered.get(element)?.filter(({ signal }) => !signal?.aborted) ?? [];

  function answerProbe(this: Element, probe: Event): void {
    if (activeRegistrations(this).some(({ type }) => probeFor.get(type) === probe.type)) probe.preventDefault();
  }

  function registrationsWithout(
    element: Element,
    { type, listener, capture }: ListenerRegistration,
  ): ListenerRegistration[] {
    return activeRegistrations(element).filter(
      (one) => one.type !== type || one.listener !== listener || one.capture !== capture,
    );
  }

  function removeRegistration(element: Element, registration: ListenerRegistration): void {
    registered.set(element, registrationsWithout(element, registration));
  }

  function addRegistration(element: Element, registration: ListenerRegistration): void {
    const { type, capture, once } = registration;
    registered.set(element, [...registrationsWithout(element, registration), registration]);
    apply(addListener, element, [probeFor.get(type), answerProbe]);
    if (once) apply(addListener, element, [type, () => removeRegistration(element, registration), { capture, once }]);
  }

  /**
   * Wraps a method or a setter in a Proxy, which keeps the function's name and length and still prints as native code.
   */
  function wrap(
    owner: object,
    name: string,
    part: 'value' | 'set',
    observe: (element: Element, args: unknown[]) => void,
  ): void {
    const property: Partial<Record<typeof part, NativeFunction>> | undefined = Object.getOwnPropertyDescriptor(
      owner,
      name,
    );
    if (!property?.[part]) return;
    const wrapped = new Proxy(property[part], {
      apply(native, receiver: unknown, args: unknown[]) {
        apply(native, receiver, args);
        try {
          if ((part === 'set' || probeFor.has(args[0])) && receiver instanceof ElementClass) observe(receiver, args);
        } catch {
          // A getter of the page or a patched built-in has thrown. The element may get no label, but the page's call
          // must still succeed.
        }
      },
    });
    Object.defineProperty(owner, name, { [part]: wrapped });
    undoSteps.push(() => Object.defineProperty(owner, name, property));
  }

  for (const [name, change] of [
    ['addEventListener', addRegistration],
    ['removeEventListener', removeRegistration],
  ] as const) {
    wrap(EventTarget.prototype, name, 'value', (element, [type, listener, flags]) => {
      const { capture, once, signal }: AddEventListenerOptions =
        typeof flags === 'object' && flags ? flags : { capture: Boolean(flags) };
      if (listener) change(element, { type: type as string, listener, capture: Boolean(capture), once, signal });
    });
  }

  // React listens at the root of the app, but sets an empty `onclick` on each element that has an `onClick` prop.
  for (const { prototype } of [HTMLElement, SVGElement]) {
    for (const type of MOUSE_EVENTS.click) {
      wrap(prototype, `on${type}`, 'set', (element, [handler]) =>
        (handler ? addRegistration : removeRegistration)(element, { type, listener: null }),
      );
    }
  }

  const onShowPicker = (event: Event): void => showPicker(event.composedPath()[0]);
  addEventListener(SHOW_PICKER_EVENT, onShowPicker, true);
  undoSteps.push(() => removeEventListener(SHOW_PICKER_EVENT, onShowPicker, true));

  addEventListener(UNHOOK, () => undoSteps.forEach((restore) => restore()), { once: true });
}
