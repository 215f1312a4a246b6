import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './setup.js';

const libraries = ['graph', 'matching', 'matroid', 'solver', 'reductions', 'formats'];

/** @type {Record<string, string[] | undefined>} What each folder may import. */
const layers = {
  graph: [],
  matching: ['graph'],
  matroid: ['graph', 'matching'],
  solver: ['graph', 'matching', 'matroid'],
  reductions: ['graph', 'solver'],
  formats: ['graph', 'solver'],
  cli: libraries,
  demo: libraries,
  bench: libraries,
};
const selfContained = ['graph', 'matching', 'matroid'];
const subpathEntries = ['@second-price/matching/edmonds-blossom'];

/**
 * Says why `file` may not import `specifier`, or returns undefined when it may.
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function layerViolation(file, specifier) {
  const [group, name, folder] = relative(root, file).split(sep);
  const allowed = layers[name];
  if (!allowed) return `Add "${name}" to the layers in tooling/layer-rule.js.`;

  if (specifier.startsWith('.')) {
    const [toGroup, toName] = relative(root, resolve(dirname(file), specifier)).split(sep);
    const staysInside = toGroup === group && toName === name;
    if (staysInside || toGroup === 'examples') return undefined;
    if (toGroup === 'tooling' && (folder !== 'src' || name === 'bench')) return undefined;
    return 'Import another package by its name, not by a path.';
  }
  const sibling = /^@second-price\/([^/]+)(\/.*)?$/.exec(specifier);
  if (sibling) {
    if (sibling[1] !== name && !allowed.includes(sibling[1])) {
      return `${name} may not import ${sibling[1]}: imports point only to lower layers.`;
    }
    const isEntry = !sibling[2] || subpathEntries.includes(specifier);
    return isEntry ? undefined : `Import ${sibling[1]} through its public entry.`;
  }
  if (folder !== 'src' || group !== 'packages') return undefined;
  if (selfContained.includes(name)) return `${name} has no third-party runtime dependency.`;
  if (isBuiltin(specifier) && !file.endsWith('.node.ts')) {
    return 'Packages also run in browsers: keep Node built-ins in a *.node.ts file.';
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layerRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {{ source?: import('eslint').Rule.Node | { type: string } | null }} node */
    function check({ source }) {
      if (!source || !('value' in source) || typeof source.value !== 'string') return;
      const message = layerViolation(context.filename, source.value);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
