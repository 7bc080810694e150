import path from 'node:path';
import { ROOT } from './browsers.js';

const CORE = /^lib\/(i18n|keys|ex|config|storage|messaging|frame|text)(\/|$)/;
const WIRING = /^(entrypoints|options)(\/|$)/;
const LIGHT = /\.(frame|overlay)\.tsx?$/;
const HEAVY = /^zod(\/|$)|\.(background|commands)(\.tsx?)?$/;

const fromRoot = (file) => path.relative(ROOT, file).replaceAll(path.sep, '/');

function resolve(specifier, importer) {
  const bare = specifier.replace(/\?.*/, '');
  if (bare.startsWith('.')) return path.posix.join(path.posix.dirname(importer), bare);
  return path.posix.normalize(bare.replace(/^(@@?|~~?)\//, ''));
}

function fault(importer, target, typeOnly) {
  if (importer.startsWith('lib/') && WIRING.test(target)) return 'wiring';
  if (CORE.test(importer) && target.startsWith('lib/') && !CORE.test(target)) return 'feature';
  if (LIGHT.test(importer) && HEAVY.test(target) && !typeOnly) return 'heavy';
}

/** An ESLint rule: imports point one way, from entrypoints to features to the core, however they are spelt. */
export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      wiring: 'Code in lib/ may not import {{target}}: entrypoints and pages import lib/, not the other way.',
      feature: 'The core may not import the feature {{target}}.',
      heavy: 'Frames and the overlay must stay light: take only types from {{target}}, with `import type`.',
    },
  },
  create(context) {
    const importer = fromRoot(context.filename);
    function check({ source, importKind, exportKind }) {
      if (typeof source?.value !== 'string') return;
      const target = resolve(source.value, importer);
      const messageId = fault(importer, target, (importKind ?? exportKind) === 'type');
      if (messageId) context.report({ node: source, messageId, data: { target } });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
