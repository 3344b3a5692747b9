import path from 'node:path';

const TEXT = 'text/plain; charset=utf-8';

const TYPES = new Map(
  Object.entries({
    // Licence files have no extension.
    '': TEXT,
    '.avif': 'image/avif',
    '.css': 'text/css; charset=utf-8',
    '.gif': 'image/gif',
    '.html': 'text/html; charset=utf-8',
    '.ico': 'image/x-icon',
    '.jpeg': 'image/jpeg',
    '.jpg': 'image/jpeg',
    '.js': 'text/javascript; charset=utf-8',
    '.json': 'application/json',
    '.md': 'text/markdown; charset=utf-8',
    '.mjs': 'text/javascript; charset=utf-8',
    '.pdf': 'application/pdf',
    '.png': 'image/png',
    '.svg': 'image/svg+xml',
    '.ttf': 'font/ttf',
    '.txt': TEXT,
    '.wasm': 'application/wasm',
    '.webm': 'video/webm',
    '.webmanifest': 'application/manifest+json',
    '.webp': 'image/webp',
    '.woff': 'font/woff',
    '.woff2': 'font/woff2',
    '.xml': 'application/xml',
    '.zip': 'application/zip',
  }),
);

/** @param {string} file */
export function contentType(file) {
  const extension = path.extname(file).toLowerCase();
  return TYPES.get(extension) ?? 'application/octet-stream';
}

/** @param {string} type */
export function isCompressible(type) {
  return /^text\/|json$|xml$/.test(type);
}
