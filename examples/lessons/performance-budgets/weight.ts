import type { Request } from '@playwright/test';

// #region weigh
export async function weigh(
  requests: Request[],
): Promise<{ bytes: number; heaviest: string }> {
  const files = await Promise.all(
    requests.map(async (request) => ({
      path: new URL(request.url()).pathname,
      size: (await request.sizes()).responseBodySize,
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
