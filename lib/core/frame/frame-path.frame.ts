/**
 * The position of a frame in its tab: its parent's path, followed by its index in that parent. Every frame computes the
 * same path, whatever its origin. A frame in a shadow root has the index -1, because windows do not list it.
 */
export function framePath(view: Window): number[] {
  const { parent } = view;
  if (parent === view) return [];
  const siblings = Array.from({ length: parent.length }, (_, index) => parent[index]);
  return [...framePath(parent), siblings.indexOf(view)];
}
