import { engineLicence } from '../../site/playground/engine/extract.ts';

export function GET(): Response {
  return new Response(engineLicence(process.cwd()), {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
}
