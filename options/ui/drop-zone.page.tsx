import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import './drop-zone.css';

interface DropZoneProps {
  id: string;
  title: string;
  /** The file types that the browser's file chooser shows. */
  accept?: string;
  onFile(this: void, file: File): void;
}

/** A box that takes a file by drag and drop. It is also a button that opens the browser's file chooser. */
export function DropZone({ id, title, accept, onFile }: DropZoneProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [isTarget, setTarget] = useState(false);
  const [problem, setProblem] = useState('');

  function take([file, ...others]: File[]): void {
    setProblem(file && others.length === 0 ? '' : t('dropZone.oneFile'));
    if (file && others.length === 0) onFile(file);
  }
  function allowDrop(event: DragEvent): void {
    event.preventDefault();
    setTarget(true);
  }
  function drop(event: DragEvent): void {
    event.preventDefault();
    setTarget(false);
    take([...(event.dataTransfer?.files ?? [])]);
  }
  function takeChosen({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])];
    // Without this, picking the same file twice does nothing: the input fires `change` only when its value differs.
    currentTarget.value = '';
    if (files.length > 0) take(files);
  }

  return (
    <div>
      <button
        id={`${id}-zone`}
        type="button"
        class={isTarget ? 'drop-zone targeted' : 'drop-zone'}
        onClick={() => input.current?.click()}
        onDragEnter={allowDrop}
        onDragOver={allowDrop}
        onDragLeave={() => setTarget(false)}
        onDrop={drop}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5" />
        </svg>
        <strong>{title}</strong> <span class="muted">{t('dropZone.how')}</span>
      </button>
      <input id={id} ref={input} type="file" accept={accept} hidden onChange={takeChosen} />
      <div role="status" class="error">
        {problem}
      </div>
    </div>
  );
}

/** A folder that is dropped arrives as a file, and fails only here. */
export async function readBytes(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    return fail('dropZone.unreadable', { name: file.name, cause: messageOf(error) });
  }
}
