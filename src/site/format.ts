/** Numbers, as the site writes them. */

/** The space does not break, so that a unit stays with its number. */
export function formatTime(ms: number): string {
  if (ms < 0.05) return 'under 0.1\u00a0ms';
  if (ms < 9.95) return `${Number(ms.toFixed(1))}\u00a0ms`;
  if (ms < 999.5) return `${Math.round(ms)}\u00a0ms`;
  return `${(ms / 1000).toFixed(1)}\u00a0s`;
}

/** Never rounds "almost none" to 0% or "almost all" to 100%. */
export function formatPercent(share: number): string {
  const percent = Math.round(share * 100);
  if (percent === 0 && share > 0) return '<1%';
  if (percent === 100 && share < 1) return '>99%';
  return `${percent}%`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A share of a drawing's width, as an SVG length. */
export function formatShare(share: number): string {
  return `${Number((share * 100).toFixed(2))}%`;
}
