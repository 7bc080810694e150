import type { InputHTMLAttributes, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import './controls.css';

type InputProps = Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'type' | 'role' | 'list'>;

export function Switch({
  isOn,
  save,
  ...props
}: InputProps & { isOn: boolean; save: (isOn: boolean) => unknown }): VNode {
  return (
    <input
      {...props}
      type="checkbox"
      role="switch"
      checked={isOn}
      onChange={({ currentTarget }) => save(currentTarget.checked)}
    />
  );
}

interface TextFieldProps extends InputProps {
  value: string;
  /** Called on Enter, and when the field loses the focus. Returns whether the text was accepted. */
  save: (text: string) => Promise<boolean>;
  check?: (text: string) => unknown;
}

/** A field for a stored text. Text that is refused stays in the field, so that it can be corrected. */
export function TextField({ value, save, check, ...props }: TextFieldProps): VNode {
  const [typed, setTyped] = useState<string>();
  const submitted = useRef<string>(undefined);
  useLayoutEffect(() => setTyped((text) => (text === submitted.current || text === value ? undefined : text)), [value]);

  async function submit(text: string): Promise<void> {
    if (text === submitted.current || (text === value && typed === undefined)) return;
    submitted.current = text;
    if (await save(text)) setTyped((latest) => (latest === text ? undefined : latest));
  }

  return (
    <input
      {...props}
      type="text"
      autocomplete="off"
      spellcheck={false}
      data-saved={typed === undefined ? '' : undefined}
      value={typed ?? value}
      onInput={({ currentTarget }) => {
        submitted.current = undefined;
        setTyped(currentTarget.value);
        check?.(currentTarget.value);
      }}
      onChange={({ currentTarget }) => void submit(currentTarget.value)}
    />
  );
}

/**
 * Shows a value as soon as the user has chosen it, before it is stored. Returns the value to show, and a function that
 * shows another while `saving` runs. `source` is the object that `stored` was read from.
 */
export function useOptimistic<T>(
  stored: T,
  source: object,
): [T, (value: T, saving: Promise<boolean>) => Promise<boolean>] {
  const [chosen, setChosen] = useState<{ value: T }>();
  const savesInProgress = useRef(0);
  useLayoutEffect(() => {
    if (savesInProgress.current === 0) setChosen(undefined);
  }, [source]);
  async function showWhileSaving(value: T, saving: Promise<boolean>): Promise<boolean> {
    setChosen({ value });
    savesInProgress.current++;
    const isSaved = await saving;
    savesInProgress.current--;
    if (!isSaved) setChosen(undefined);
    return isSaved;
  }
  return [chosen ? chosen.value : stored, showWhileSaving];
}
