import type { Invocation } from '@/lib/ex/command';
import { chunk } from '@/lib/frame/chunk';
import { isEditable, shadowRootOf } from '@/lib/frame/dom.frame';
import { fail } from '@/lib/i18n/errors';

function* textFields(root: ParentNode): Generator<HTMLElement> {
  for (const element of root.querySelectorAll('*')) {
    const outermost =
      isEditable(element) && !element.parentElement?.isContentEditable && !element.matches('select,:disabled');
    if (outermost && element.checkVisibility({ visibilityProperty: true })) yield element;
    const inner = shadowRootOf(element);
    if (inner) yield* textFields(inner);
  }
}

export const fields = chunk('fields', (frame) => ({
  focusinput({ count = 1 }: Invocation): void {
    const all = [...textFields(document)];
    const field = all[Math.min(count, all.length) - 1] ?? fail('fields.none');
    frame.focus.intend();
    field.focus();
    frame.focus.focusIn();
  },
}));
