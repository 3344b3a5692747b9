import { zipKit } from '../../kit/zip.ts';

export function GET(): Response {
  return new Response(zipKit(process.cwd()), {
    headers: { 'content-type': 'application/zip' },
  });
}
