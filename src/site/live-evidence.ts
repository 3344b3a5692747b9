/** Under `astro dev`: serves evidence's assets, and reloads when it changes. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { AstroIntegration } from 'astro';
import {
  assetPath,
  bookPath,
  evidenceFolder,
  workFolder,
} from '../evidence/store.ts';

const ASSET = /\/evidence\/([0-9a-f]+\.([a-z0-9]+))(\?|$)/;
const RUN_OUTPUT =
  /[\\/](test-results|playwright-report|blob-report|\.auth)([\\/]|$)/;
const CONTENT_TYPES: Record<string, string> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
  zip: 'application/zip',
};

/** What a run writes as it goes. Watched, its traces would flood the log. */
export function isScratch(root: string, file: string): boolean {
  const isIn = (folder: string): boolean => file.startsWith(folder + path.sep);
  if (!isIn(workFolder(root)))
    return RUN_OUTPUT.test(path.relative(root, file));
  return file !== evidenceFolder(root) && !isIn(evidenceFolder(root));
}

export function liveEvidence(): AstroIntegration {
  const root = process.cwd();
  const examples = path.join(root, 'examples');
  const isShown = (file: string): boolean =>
    file === bookPath(root) || file.startsWith(examples + path.sep);

  return {
    name: 'surefoot:live-evidence',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        const ignored = [(file: string) => isScratch(root, path.resolve(file))];
        updateConfig({ vite: { server: { watch: { ignored } } } });
      },
      'astro:server:setup': ({ server }) => {
        server.watcher.add([examples, evidenceFolder(root)]);
        server.watcher.on('all', (_event, file) => {
          if (!isShown(path.resolve(file))) return;
          server.ws.send({ type: 'full-reload' });
        });

        server.middlewares.use((request, response, next) => {
          const [, asset, extension = ''] = ASSET.exec(request.url ?? '') ?? [];
          if (!asset) {
            next();
            return;
          }
          const type = CONTENT_TYPES[extension] ?? 'application/octet-stream';
          readFile(assetPath(root, asset)).then(
            (bytes) => response.setHeader('content-type', type).end(bytes),
            () => response.writeHead(404).end(),
          );
        });
      },
    },
  };
}
