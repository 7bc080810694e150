import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { interceptKeys } from '@/lib/ui/pages/keys.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import './fields.css';
import './form-dialog.css';

interface FormDialogProps {
  title: string;
  /** The dialog closes when this succeeds, and shows the error when it fails. So it does for `removal.run`. */
  onSave(this: void): Promise<void>;
  removal?: { label: string; run(this: void): Promise<void> };
  /** Must stop rendering the dialog. */
  onClose(this: void): void;
  children: ComponentChildren;
}

/** A modal form with Save and Cancel. */
export function FormDialog({ title, onSave, removal, onClose, children }: FormDialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const isBusy = useRef(false);
  const titleId = useId();
  const [outcome, attempt] = useAttempt();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Without this, Vimana's mapping for Escape would only leave the field. An open list of completions takes the key.
    const stopIntercepting = interceptKeys(({ key, target, isComposing }) => {
      const isInDialog = target instanceof Element && element?.contains(target);
      if (key !== 'Escape' || isComposing || !isInDialog || target.matches('[aria-expanded="true"]')) return false;
      onClose();
      return true;
    });
    // The browser's Back button hides the section, and a hidden modal dialog would block the whole page.
    addEventListener('hashchange', onClose);
    return () => {
      stopIntercepting();
      removeEventListener('hashchange', onClose);
      element?.close();
    };
  }, []);

  // In a short window the dialog scrolls, and the error may be out of view.
  useLayoutEffect(() => {
    if (outcome?.failed) dialog.current?.querySelector('.dialog-status')?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  async function finishWith(work: () => Promise<void>): Promise<void> {
    if (isBusy.current) return;
    isBusy.current = true;
    if (await attempt(work)) onClose();
    isBusy.current = false;
  }

  return (
    <dialog ref={dialog} class="form-dialog" aria-labelledby={titleId} onCancel={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void finishWith(onSave);
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        <div class="dialog-status">
          <AttemptStatus outcome={outcome} />
        </div>
        <div class="dialog-buttons">
          <button class="primary">{t('options.save')}</button>
          <button type="button" onClick={onClose}>
            {t('options.cancel')}
          </button>
          {removal && (
            <button type="button" class="remove" onClick={() => void finishWith(removal.run)}>
              {removal.label}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}
