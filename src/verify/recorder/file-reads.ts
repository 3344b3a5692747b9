/** Notices which files a process looks at, so that evidence depends on them. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const READERS =
  /^(readFile|createReadStream|open|exists|stat|access|copyFile|readdir|opendir)(Sync)?$/;

/** `listing` is true when the path is a folder whose names are being read. */
export function watchFileReads(
  onRead: (file: string, listing: boolean) => void,
): void {
  for (const library of [fs, fs.promises]) {
    for (const name of Object.keys(library)) {
      if (!READERS.test(name)) continue;
      const original = Reflect.get(library, name) as () => unknown;
      const watcher = new Proxy(original, {
        apply(target, self, parameters: unknown[]): unknown {
          const [file] = parameters;
          const listing = name.includes('dir');
          if (typeof file === 'string') onRead(path.resolve(file), listing);
          if (file instanceof URL) onRead(fileURLToPath(file), listing);
          return Reflect.apply(target, self, parameters);
        },
      });
      Reflect.set(library, name, watcher);
    }
  }
  syncBuiltinESMExports();
}
