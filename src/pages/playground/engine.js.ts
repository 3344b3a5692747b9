import { engineModule } from '../../site/playground/engine/extract.ts';

export function GET(): Response {
  return new Response(engineModule(process.cwd()), {
    headers: { 'content-type': 'text/javascript; charset=utf-8' },
  });
}
