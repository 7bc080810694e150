/**
 * Where a frame stands in its tab: its index in its parent, after that parent's own path. Every frame gets the same
 * answer, whatever its origin. The index of a frame in a shadow root is -1, as windows do not list those.
 */
export function framePath(view: Window): number[] {
  const { parent } = view;
  if (parent === view) return [];
  const siblings = Array.from({ length: parent.length }, (_, index) => parent[index]);
  return [...framePath(parent), siblings.indexOf(view)];
}
