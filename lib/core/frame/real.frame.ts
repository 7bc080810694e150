/**
 * A node's property as the DOM defines it. A form's fields take the place of those that they are named after, so that
 * `<input name="parentNode">` would lead a walk through the tree round in a circle.
 */
export function real<N extends Node, Name extends keyof N>(node: N, name: Name): N[Name] {
  return node instanceof HTMLFormElement ? Reflect.get(HTMLFormElement.prototype, name, node) : node[name];
}
