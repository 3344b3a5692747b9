/** The content security policy, and the one inline script that it allows. */
import { createHash } from 'node:crypto';

/** Runs before the first paint, so that neither theme nor buttons change later. */
export const BEFORE_PAINT =
  "{const r=document.documentElement;r.classList.add('js');try{const t=localStorage.getItem('theme');if(t==='dark'||t==='light')r.dataset.theme=t}catch{}}";

export function hashSource(script: string): string {
  return `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
}

export const POLICY = [
  "default-src 'self'",
  // Pagefind's search is WebAssembly.
  `script-src 'self' 'wasm-unsafe-eval' ${hashSource(BEFORE_PAINT)}`,
  // The playground's frames inherit this policy, and the pages captured for
  // them carry their styles and pictures inline.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');
