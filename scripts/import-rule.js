import path from 'node:path';
import { ROOT } from './browsers.js';
import { circleFinder, readLibImports, resolveImport } from './folder-imports.js';

/** The folders of `lib/`. Each may import only those before it. */
export const GROUPS = [
  'core',
  'ui',
  'language',
  'browser',
  'page',
  'documents',
  'help',
  'integrations',
  'privacy',
  'settings',
  'catalog',
];

const WIRING = /^(entrypoints|newtab|options)(\/|$)/;
const LIGHT = /\.(frame|overlay)\.tsx?$/;
const HEAVY = /^zod(\/|$)|\.(background|commands)(\.tsx?)?$/;
/** An editor keeps ESLint running, so the files are read again when the last reading is older than this. */
const REREAD_MS = 5000;

/** @param {string} file */
const groupOf = (file) => /^lib\/([^/]+)/.exec(file)?.[1];

/**
 * @param {string} importer
 * @param {string} target
 * @param {boolean} typeOnly
 */
function wrongDirection(importer, target, typeOnly) {
  const [from, to] = [importer, target].map(groupOf);
  if (from && WIRING.test(target)) return 'wiring';
  if (to && !GROUPS.includes(to)) return 'unknownGroup';
  if (from && to && GROUPS.includes(from) && GROUPS.indexOf(to) > GROUPS.indexOf(from)) return 'order';
  if (LIGHT.test(importer) && HEAVY.test(target) && !typeOnly) return 'heavy';
}

/**
 * An ESLint rule: imports point one way, from the entrypoints through the groups to the core, and no folders import
 * each other in a circle.
 * @param {() => import('./folder-imports.js').Import[]} readImports
 * @returns {import('eslint').Rule.RuleModule}
 */
export function importDirectionRule(readImports = readLibImports) {
  /** @type {{ time: number, findCircle: ReturnType<typeof circleFinder> } | undefined} */
  let reading;
  return {
    meta: {
      type: 'problem',
      messages: {
        wiring: 'Code in lib/ may not import {{target}}: entrypoints and pages import lib/, not the other way.',
        unknownGroup: `{{target}} is in no group of lib/. The groups are ${GROUPS.join(', ')}.`,
        order: `{{target}} is in a later group. Each may import only those before it: ${GROUPS.join(', ')}.`,
        circle: 'These folders import each other in a circle: {{circle}}.',
        heavy: 'Frames and the overlay must stay light: take only types from {{target}}, with `import type`.',
      },
    },
    create(context) {
      if (!reading || Date.now() - reading.time > REREAD_MS) {
        reading = { time: Date.now(), findCircle: circleFinder(readImports()) };
      }
      const { findCircle } = reading;
      const importer = path.relative(ROOT, context.filename).replaceAll(path.sep, '/');

      /** @param {{ source?: { type: string, value?: unknown } | null, importKind?: string, exportKind?: string }} node */
      function checkImport({ source, importKind, exportKind }) {
        if (source?.type !== 'Literal' || typeof source.value !== 'string') return;
        const target = resolveImport(source.value, importer);
        const typeOnly = (importKind ?? exportKind) === 'type';
        const circle = typeOnly ? undefined : findCircle([importer, target])?.join(' → ');
        const messageId = wrongDirection(importer, target, typeOnly) ?? (circle && 'circle');
        if (messageId) context.report({ node: source, messageId, data: { target, circle } });
      }

      return {
        Program(node) {
          const group = groupOf(importer);
          if (group && !GROUPS.includes(group))
            context.report({ node, messageId: 'unknownGroup', data: { target: importer } });
        },
        'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': checkImport,
      };
    },
  };
}
