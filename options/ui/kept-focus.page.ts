import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/**
 * Returns a ref for an element that holds rows marked `data-row`, which are or contain buttons. When a render removes
 * the focused control, the focus goes to the first button of the same row, else of the row that followed it, else to
 * `[data-spare-focus]`. Without this, a keyboard user would lose their place after each change.
 */
export function useKeptFocus(): RefObject<HTMLDivElement | null> {
  const container = useRef<HTMLDivElement>(null);
  const last = useRef<{ control: Element; rowNames: (string | undefined)[]; rowIndex: number } | undefined>(undefined);
  const findRows = (): HTMLElement[] => [...(container.current?.querySelectorAll<HTMLElement>('[data-row]') ?? [])];

  useLayoutEffect(() => {
    function remember({ target: control }: Event): void {
      if (!(control instanceof Element) || control.closest('dialog')) return;
      const rows = findRows();
      const rowIndex = rows.findIndex((row) => row.contains(control));
      last.current = {
        control,
        rowNames: rows.slice(rowIndex, rowIndex + 2).map(({ dataset }) => dataset.row),
        rowIndex,
      };
    }
    addEventListener('focusin', remember);
    return () => removeEventListener('focusin', remember);
  }, []);

  useLayoutEffect(() => {
    const { control, rowNames = [], rowIndex = -1 } = last.current ?? {};
    if (!control || control.isConnected || rowIndex < 0 || document.activeElement !== document.body) return;
    const rows = findRows();
    const [sameOrNext] = rowNames.flatMap((name) => rows.filter(({ dataset }) => dataset.row === name));
    const row = sameOrNext ?? rows[rowIndex] ?? rows.at(-1);
    const spare = container.current?.querySelector<HTMLElement>('[data-spare-focus]');
    (row?.querySelector<HTMLElement>('button:not(.reset)') ?? row ?? spare)?.focus({ preventScroll: true });
  });
  return container;
}
