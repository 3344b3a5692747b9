import type { Request } from '@playwright/test';

// #region weigh
async function sizeOf(request: Request): Promise<number> {
  // A stream of events never finishes, so sizes() would wait for ever.
  if (request.resourceType() === 'eventsource') return 0;
  const response = await request.response();
  // An aborted or failed request has no response, and sizes() would throw.
  if (!response) return 0;
  const type = response.headers()['content-type'] ?? '';
  if (type.startsWith('text/event-stream')) return 0;
  return (await request.sizes()).responseBodySize;
}

export async function weigh(
  requests: Request[],
): Promise<{ bytes: number; heaviest: string }> {
  const files = await Promise.all(
    requests.map(async (request) => ({
      path: new URL(request.url()).pathname,
      size: await sizeOf(request),
    })),
  );
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  const heaviest = files
    .toSorted((a, b) => b.size - a.size)
    .slice(0, 3)
    .map(({ path, size }) => `${path}: ${size} bytes`)
    .join('\n');
  return { bytes, heaviest };
}
// #endregion
