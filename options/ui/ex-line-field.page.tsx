import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Completion } from '@/lib/core/ex/completer';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { complete } from '@/lib/ui/completion/complete.background';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import './ex-line-field.css';

const MAX_SUGGESTIONS = 30;

interface Suggestions {
  items: Completion[];
  /** The text that stays before and after the item that is taken. */
  before: string;
  after: string;
  /** The item that the arrow keys have selected, or -1. */
  selected: number;
}

interface ExLineFieldProps {
  id: string;
  value: string;
  onChange(this: void, line: string): void;
  completes?: boolean;
  required?: boolean;
  placeholder?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
  /** Present while the text is as stored. Ctrl+Z then undoes the last change of the page, not typing. */
  'data-saved'?: '';
}

/** A text field for an Ex line, with the command line's completions in a list under it. */
export function ExLineField({ onChange, completes = true, ...attributes }: ExLineFieldProps): VNode {
  const field = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [suggestions, setSuggestions] = useState<Suggestions>();
  const latestRequest = useRef(0);
  const opening = useRef(0);

  function close(): void {
    latestRequest.current++;
    setSuggestions(undefined);
  }

  async function suggest({ value, selectionStart }: HTMLInputElement): Promise<void> {
    const request = ++latestRequest.current;
    const line = value.slice(0, selectionStart ?? value.length);
    // A failure to complete must not keep the user from typing the line.
    const found = await sendWithRetry<typeof complete>('line.complete', { line, opening: opening.current }).catch(
      () => undefined,
    );
    if (request !== latestRequest.current) return;
    const items = found?.items.filter(({ keepsText }) => !keepsText).slice(0, MAX_SUGGESTIONS) ?? [];
    const [before, after] = [line.slice(0, found?.start), value.slice(line.length)];
    setSuggestions(items.length > 0 ? { items, before, after, selected: -1 } : undefined);
  }

  function take({ before, after }: Suggestions, item: Completion): void {
    onChange(before + unprotectText(item.value) + after);
    close();
  }

  function handleKey({ key, target, isComposing }: KeyboardEvent): boolean {
    if (!field.current || target !== field.current || isComposing || !completes) return false;
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    const item = suggestions?.items[suggestions.selected];
    if (suggestions && step) {
      const { length } = suggestions.items;
      const from = suggestions.selected < 0 && step < 0 ? 0 : suggestions.selected;
      setSuggestions({ ...suggestions, selected: (from + step + length) % length });
    } else if (step) void suggest(field.current);
    else if (item && key === 'Enter') take(suggestions, item);
    else if (suggestions && key === 'Escape') close();
    else {
      if (item && key === 'Tab') take(suggestions, item);
      // Enter submits the form, and the list would cover the form's answer.
      if (key === 'Enter') close();
      return false;
    }
    return true;
  }
  useLayoutEffect(() => interceptKeys(handleKey));

  const selectedId = suggestions && suggestions.selected >= 0 ? `${listId}-${suggestions.selected}` : undefined;
  useLayoutEffect(() => {
    if (suggestions) document.getElementById(selectedId ?? listId)?.scrollIntoView({ block: 'nearest' });
  }, [selectedId, !suggestions]);

  return (
    <div class="ex-line-field">
      <input
        {...attributes}
        ref={field}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={!!suggestions}
        aria-controls={listId}
        aria-activedescendant={selectedId}
        autocomplete="off"
        spellcheck={false}
        onFocus={() => (opening.current = Math.random())}
        onBlur={close}
        onInput={({ currentTarget }) => {
          onChange(currentTarget.value);
          // The old list stays until the new one comes, but Enter must not take a row that was meant for other text.
          setSuggestions(suggestions && { ...suggestions, selected: -1 });
          if (completes && currentTarget.value.trim()) void suggest(currentTarget);
          else close();
        }}
      />
      <ul
        id={listId}
        role="listbox"
        tabIndex={-1}
        aria-label={t('keys.form.suggestions')}
        hidden={!suggestions}
        // Without this, a click in the list would first take the focus from the field, which closes the list.
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions?.items.map((item, index) => (
          <li
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === suggestions.selected}
            onClick={() => take(suggestions, item)}
          >
            <span>{unprotectText(item.label ?? item.value)}</span>
            <small>{unprotectText(item.description ?? '')}</small>
          </li>
        ))}
      </ul>
    </div>
  );
}
