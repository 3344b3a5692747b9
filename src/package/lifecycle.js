/** npm's hooks. They need no dependency, so that a fresh clone can be packed. */
import fs from 'node:fs';
import path from 'node:path';
import {
  baseIfFresh,
  digestSources,
  PACKED_LOCKFILE,
  PACKED_SITE,
  readSources,
} from './sources.js';

const hook = process.argv[2];

// The only hook of an install from git. Every `npm ci` runs it too.
if (hook === 'prepare' && fs.existsSync('package-lock.json')) {
  fs.mkdirSync(path.dirname(PACKED_LOCKFILE), { recursive: true });
  fs.copyFileSync('package-lock.json', PACKED_LOCKFILE);
}

if (hook === 'prepack' || hook === 'postpack') {
  fs.rmSync(PACKED_SITE, { recursive: true, force: true });
}

if (hook === 'prepack') {
  if (baseIfFresh('dist', digestSources(readSources('.')))) {
    const mode = fs.constants.COPYFILE_FICLONE;
    fs.cpSync('dist', PACKED_SITE, { recursive: true, mode });
    console.error('Packing the proven site in dist/.');
  } else {
    console.error(
      'Packing no site, as dist/ is missing or older than the sources. "surefoot serve" will build and prove its own.\nTo pack one, first run "npm run verify" and "npm run build".',
    );
  }
}
