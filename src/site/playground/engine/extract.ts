/**
 * Takes the script that the installed Playwright injects into pages, and wraps
 * it as a module. It is no public API, so tests pin all that is read here.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseExpression } from '@babel/parser';

const LITERAL =
  /generated\/injectedScriptSource\.ts"\(\) \{\s+"use strict";\s+\w+ = (.+);$/m;

const EXPORTS = [
  'InjectedScript',
  'getByRoleSelector',
  'getByLabelSelector',
  'getByTextSelector',
  'getByPlaceholderSelector',
  'getByAltTextSelector',
  'getByTitleSelector',
  'getByTestIdSelector',
  'escapeForTextSelector',
  'validRoles',
];

/**
 * The script expects to run inside the page that it searches. Ours runs no
 * scripts, so the globals that differ between windows are taken from it.
 */
export const WINDOW_GLOBALS = [
  'document',
  'Node',
  'Element',
  'HTMLFormElement',
  'HTMLInputElement',
  'HTMLLabelElement',
  'HTMLTextAreaElement',
];

function readPlaywright(root: string, file: string): string {
  const { resolve } = createRequire(path.join(root, 'package.json'));
  const folder = path.dirname(resolve('playwright-core/package.json'));
  return readFileSync(path.join(folder, file), 'utf8');
}

export function playwrightVersion(root: string): string {
  const manifest = readPlaywright(root, 'package.json');
  return (JSON.parse(manifest) as { version: string }).version;
}

export function engineLicence(root: string): string {
  return ['NOTICE', 'LICENSE']
    .map((file) => readPlaywright(root, file))
    .join('\n');
}

function moved(what: string): Error {
  return new Error(
    `The playground cannot find ${what} in this version of playwright-core. Update src/site/playground/engine/extract.ts.`,
  );
}

export function injectedScriptIn(bundle: string): string {
  const literal = LITERAL.exec(bundle)?.[1];
  const node = literal === undefined ? undefined : parseExpression(literal);
  if (node?.type !== 'StringLiteral') throw moved('the injected script');
  for (const name of EXPORTS) {
    const declared = new RegExp(`^(?:var|function) ${name}\\b`, 'm');
    if (!declared.test(node.value)) throw moved(name);
  }
  return node.value;
}

/** The text of a module whose default export is a `CreateEngine`. */
export function engineModule(root: string): string {
  const script = injectedScriptIn(readPlaywright(root, 'lib/coreBundle.js'));
  return `/*!
${readPlaywright(root, 'NOTICE')}
The injected script of playwright-core ${playwrightVersion(root)}, under the Apache License 2.0:
see licence.txt beside this file. Changed for the playground: it is wrapped in
a function, and its calls of eval are refused.
*/
export default function createEngine(window, RegExp) {
const { ${WINDOW_GLOBALS.join(', ')} } = window;
const module = {};
const refuseCode = () => { throw new Error('The playground runs no code.'); };
${script.replace(/this\.(?:window|global)\.eval\(/g, 'refuseCode(')}
return { ${EXPORTS.join(', ')} };
}
`;
}
