import assert from 'node:assert/strict';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { kitContents } from '../../../src/kit/contents.js';
import { listSources } from '../../../src/kit/folder.js';
import { SCRIPTS } from '../../../src/kit/manifest.js';
import { zipKit } from '../../../src/kit/zip.ts';
import { readCourse } from '../../../src/verify/course.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';

const lockfile = fs.readFileSync(path.join(PROJECT, 'package-lock.json'));
const kit = kitContents(PROJECT, lockfile);
const manifest = JSON.parse(kit.get('package.json'));
const named = (pattern) => [...kit].filter(([file]) => pattern.test(file));
const hasUnder = (start) => [...kit.keys()].some((f) => f.startsWith(start));

function isSupplied(file, specifier) {
  if (specifier.startsWith('.')) {
    return kit.has(path.posix.join(file, '..', specifier));
  }
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  return isBuiltin(specifier) || name in manifest.devDependencies;
}

test("every import that TypeScript's scanner finds is in the kit", () => {
  const ours = Object.values(SCRIPTS).map((name) => `./commands/${name}.ts`);
  const isNeverLoaded = (name) =>
    name.startsWith('./commands/') && !ours.includes(name);
  const missing = named(/\.[cm]?[jt]s$/).flatMap(([file, content]) =>
    ts
      .preProcessFile(content.toString(), true, true)
      .importedFiles.map(({ fileName }) => fileName)
      .filter((name) => !isNeverLoaded(name) && !isSupplied(file, name))
      .map((name) => `${file}: ${name}`),
  );
  assert.deepEqual(missing, []);
});

test('every script has its command', () => {
  for (const name of Object.values(SCRIPTS)) {
    assert.ok(kit.has(`src/cli/commands/${name}.ts`), name);
  }
});

test('the lockfile names neither Astro nor a registry', () => {
  assert.doesNotMatch(String(kit.get('package-lock.json')), /astro|"resolved"/);
});

test("the links in the kit's documents lead to its files", () => {
  for (const [file, content] of named(/^(README|docs\/.*)\.md$/)) {
    for (const [, link] of String(content).matchAll(/]\(([^):#]+)[)#]/g)) {
      assert.ok(kit.has(path.posix.join(file, '..', link)), `${file}: ${link}`);
    }
  }
});

test('every command in a lesson names a script and files that the kit has', () => {
  const { lessons, jobs } = readCourse(PROJECT);
  const inProse = lessons.flatMap(({ file }) => {
    const text = fs.readFileSync(path.join(PROJECT, file), 'utf8');
    return text.match(/(?<=`)npm run [^`]+/g) ?? [];
  });
  const commands = jobs.flatMap((job) => job.command?.text ?? []);
  assert.ok(commands.length > 0);
  for (const command of [...commands, ...inProse]) {
    const [, , script, ...args] = command.split(/\s+/);
    assert.ok(script in manifest.scripts, command);
    const places = command.match(/\b(lessons|exercises)\/[\w./-]*/g) ?? [];
    if (script === 'grade' && /^\w/.test(args[1] ?? '')) {
      places.push(`exercises/${args[1]}/exercise.spec.ts`);
    }
    for (const place of places)
      assert.ok(hasUnder(`examples/${place}`), command);
  }
});

test('every file that a lesson shows is in the kit, or is no example', () => {
  const shown = readCourse(PROJECT).exhibits.map(({ file }) => file);
  const examples = shown.filter((file) => /^(examples|demo-app)\//.test(file));
  assert.deepEqual(
    examples.filter((file) => !kit.has(file)),
    [],
  );
});

test('the zip is the same at any time and in any time zone', (t) => {
  const first = zipKit(PROJECT);
  t.mock.timers.enable({ apis: ['Date'], now: new Date('2040-06-01') });
  process.env.TZ = 'Pacific/Auckland';
  assert.ok(Buffer.from(first).equals(zipKit(PROJECT)));
});

test('results of runs and links are not sources', (t) => {
  const root = folderWith(t, {
    'a/b.ts': '',
    'a/test-results/c': '',
    'a/.auth/customer.json': '',
    'd/e': '',
  });
  fs.symlinkSync(path.join(root, 'd'), path.join(root, 'a/link'), 'junction');
  assert.deepEqual(listSources(root, 'a'), ['a/b.ts']);
});
