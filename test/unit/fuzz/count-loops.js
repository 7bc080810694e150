import ts from 'typescript';

/** A Vite plugin that makes each turn of each loop in the product's source call `countSteps(1)`. No line moves. */
export const countLoops = {
  name: 'count-loops',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts') || id.includes('node_modules')) return undefined;
    const insertions = [];
    (function visit(node) {
      if (ts.isIterationStatement(node, false)) {
        insertions.push([node.statement.getStart(), '{ globalThis.countSteps?.(1); '], [node.statement.end, ' }']);
      }
      ts.forEachChild(node, visit);
    })(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    const insert = (text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at);
    return { code: insertions.sort(([a], [b]) => b - a).reduce(insert, code), map: null };
  },
};
