/**
 * Loaded first by the Node processes of `npm test`, which starts Playwright
 * hundreds of times. Node's compile cache is made before a file has run, and so
 * lacks nearly all its functions. This one is made as a process ends.
 */
/* eslint-disable @typescript-eslint/no-require-imports -- Loaded by --require. */
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { constants, Script } = require('node:vm');
const { crc32 } = require('node:zlib');

const BUNDLE = /\/node_modules\/playwright[^/]*\/lib\/(\w+\/)?\w+Bundle\.js$/;
const FOLDER = process.env.SUREFOOT_CODE_CACHE ?? '';

/**
 * V8 would crash on damaged code, so an entry starts with a checksum.
 * @param {Buffer} data
 * @returns {Buffer}
 */
function checksumOf(data) {
  return Buffer.from(Uint32Array.of(crc32(data)).buffer);
}

/**
 * @param {string} entry
 * @returns {Buffer | undefined}
 */
function fetchCode(entry) {
  if (!fs.existsSync(entry)) return undefined;
  const stored = fs.readFileSync(entry);
  const data = stored.subarray(4);
  return checksumOf(data).equals(stored.subarray(0, 4)) ? data : undefined;
}

/**
 * @param {string} entry
 * @param {Buffer} data
 */
function storeCode(entry, data) {
  const draft = `${entry}.${process.pid}`;
  try {
    fs.mkdirSync(FOLDER, { recursive: true });
    fs.writeFileSync(draft, Buffer.concat([checksumOf(data), data]));
    fs.renameSync(draft, entry);
  } catch {
    // Without the entry, the next process compiles the file for itself.
  }
}

/**
 * Gives the function that Node would wrap the file in.
 * @param {string} file
 * @returns {unknown}
 */
function compile(file) {
  const source = fs.readFileSync(file);
  // A worker and a runner call different functions.
  const role = process.send ? 'worker' : 'runner';
  const entry = path.join(FOLDER, `${crc32(file)}-${crc32(source)}-${role}`);
  const cachedData = fetchCode(entry);
  const script = new Script(
    `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`,
    {
      filename: file,
      cachedData,
      importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    },
  );
  if (!cachedData || script.cachedDataRejected) {
    process.once('exit', () => {
      storeCode(entry, script.createCachedData());
    });
  }
  return script.runInThisContext();
}

const isPlaywright = /node_modules[\\/](@|\.bin[\\/])?playwright/.test(
  process.argv[1] ?? '',
);

if (FOLDER && isPlaywright && 'registerHooks' in Module) {
  Reflect.set(globalThis, 'surefootCompile', compile);
  Module.registerHooks({
    load(url, context, next) {
      if (!BUNDLE.test(url)) return next(url, context);
      const source = 'surefootCompile(__filename).apply(this, arguments);';
      return { format: 'commonjs', source, shortCircuit: true };
    },
  });
}
