// What `browser` is in Node, which has to be there before the first import of it. A test adds the APIs that it needs.
globalThis.chrome ??= {};
