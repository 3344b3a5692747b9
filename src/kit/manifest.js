/** The kit's package.json, made from the project's. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { namedPackages } from './references.js';

/**
 * @typedef {object} Manifest
 * @property {string} version
 * @property {string} license
 * @property {Record<string, string>} engines
 * @property {Record<string, string>} devDependencies
 */

/** Each script of the kit, and the command of src/cli that it runs. */
export const SCRIPTS = {
  start: 'demo',
  test: 'examples',
  demo: 'demo',
  examples: 'examples',
  lab: 'lab',
  grade: 'grade',
};

/** @param {string} root */
export function readManifest(root) {
  /** @type {unknown} */
  const data = JSON.parse(
    readFileSync(path.join(root, 'package.json'), 'utf8'),
  );
  return /** @type {Manifest} */ (data);
}

/**
 * @param {Manifest} project
 * @param {import('./folder.js').Files} files
 */
export function kitManifest(project, files) {
  const named = [...files].flatMap(([file, content]) =>
    namedPackages(file, content),
  );
  // Types are for the learner's editor, and for the typed lint rules.
  const used = new Set(
    ['node', 'typescript', ...named].flatMap((name) => [
      name,
      `@types/${name}`,
    ]),
  );
  const needed = Object.entries(project.devDependencies).filter(([name]) =>
    used.has(name),
  );

  return {
    name: 'surefoot-kit',
    version: project.version,
    description: "The Surefoot course's examples, exercises and shop",
    private: true,
    license: project.license,
    type: 'module',
    engines: project.engines,
    scripts: Object.fromEntries(
      Object.entries(SCRIPTS).map(([script, command]) => [
        script,
        `node src/cli/launch.js ${command}`,
      ]),
    ),
    devDependencies: Object.fromEntries(needed),
  };
}
