/**
 * Reads a node's property as the DOM defines it. Without this, `<input name="parentNode">` makes a walk up the tree
 * loop for ever: a form's fields hide the form's properties of the same names.
 */
export function nativeProperty<N extends Node, Name extends keyof N>(node: N, name: Name): N[Name] {
  return node instanceof HTMLFormElement ? Reflect.get(HTMLFormElement.prototype, name, node) : node[name];
}
