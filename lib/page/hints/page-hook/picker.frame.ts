/** Opens a control's list or palette, where the browser allows it. */
export function showPicker(control: unknown): void {
  try {
    (control as HTMLSelectElement).showPicker();
  } catch {
    // Not in a cross-origin frame, nor in a macro. The control has the focus, so keys still work it.
  }
}
