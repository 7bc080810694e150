/** Opens a form control's list or colour picker, where the browser allows it. */
export function showPicker(control: unknown): void {
  try {
    (control as HTMLSelectElement).showPicker();
  } catch {
    // The browser refuses in a cross-origin frame and in a macro. The control has the focus, so keys still operate it.
  }
}
