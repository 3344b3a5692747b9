/**
 * Where the runs of an experiment fall on its chart. Places across are shares
 * of the width, so that the chart stretches while its text keeps its size.
 */
import type { Experiment, ExperimentRun } from '../../evidence/experiment.ts';

/** The plot's width on a 360 px screen, and that of a character of a label. */
const NARROW_PX = 240;
const CHARACTER_PX = 7;

export interface Tick {
  at: number;
  label: string;
}

export interface AxisAcross {
  title: string;
  ticks: Tick[];
  /** The names of the cases, when the ticks can only number them. */
  key?: string[];
  place: (run: Pick<ExperimentRun, 'case' | 'seed'>) => number;
}

function evenly(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (index + 0.5) / count);
}

function smallestGap(places: number[]): number {
  const sorted = places.toSorted((a, b) => a - b);
  return Math.min(...sorted.slice(1).map((at, i) => at - (sorted[i] ?? 0)));
}

/** Leaves out each label that would touch the one before it. */
function thinned(ticks: Tick[]): Tick[] {
  let taken = -Infinity;
  return ticks
    .toSorted((a, b) => a.at - b.at)
    .filter(({ at, label }) => {
      const half = (label.length * CHARACTER_PX + 4) / 2 / NARROW_PX;
      if (at - half < taken) return false;
      taken = at + half;
      return true;
    });
}

/** To scale, unless that would crowd two cases together. */
function toScale(values: number[]): number[] | undefined {
  const least = Math.min(...values);
  const range = Math.max(...values) - least;
  const margin = 0.5 / values.length;
  const places = values.map(
    (value) => margin + ((value - least) / range) * (1 - 2 * margin),
  );
  return smallestGap(places) >= 0.07 ? places : undefined;
}

function acrossSeeds(seeds: number[], inCase: string): AxisAcross {
  const places = evenly(seeds.length);
  const labelPx = String(Math.max(...seeds)).length * CHARACTER_PX + 4;
  const every = Math.ceil((labelPx * seeds.length) / NARROW_PX);
  return {
    title: `Seed (${inCase})`,
    ticks: places
      .map((at, index) => ({ at, label: String(seeds[index]) }))
      .filter((_tick, index) => index % every === 0),
    place: ({ seed }) => places[seeds.indexOf(seed)] ?? 0,
  };
}

export function axisAcross({ axis, cases, seeds }: Experiment): AxisAcross {
  const names = cases.map(({ name }) => name);
  if (names.length === 1) return acrossSeeds(seeds, names.join());

  const values = cases.flatMap(({ value }) => value ?? []);
  const numeric = new Set(values).size === cases.length;
  const ranks = values.toSorted((a, b) => a - b);
  const bands = evenly(cases.length);
  const scaled = numeric ? toScale(values) : undefined;
  const places = numeric
    ? (scaled ?? values.map((value) => bands[ranks.indexOf(value)] ?? 0))
    : bands;
  const gap = smallestGap(places);
  const numbered =
    !numeric &&
    names.some((name) => name.length * CHARACTER_PX + 4 > gap * NARROW_PX);
  const labels = numeric
    ? values
    : numbered
      ? names.map((_, i) => i + 1)
      : names;
  const unit = numeric && axis.unit ? ` (${axis.unit})` : '';

  return {
    title: axis.label + unit + (numeric && !scaled ? ', not to scale' : ''),
    ticks: thinned(
      places.map((at, index) => ({ at, label: String(labels[index]) })),
    ),
    key: numbered ? names : undefined,
    // The seeds of a case stand side by side, so that no run hides another.
    place: (run) =>
      (places[names.indexOf(run.case)] ?? 0) +
      ((seeds.indexOf(run.seed) + 0.5) / seeds.length - 0.5) *
        Math.min(gap * 0.7, seeds.length * 0.035),
  };
}

/** Round steps from zero, to at least the longest run. */
export function axisUp(longestMs: number): { topMs: number; ticks: Tick[] } {
  const rough = Math.max(longestMs, 4) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((n) => n * power >= rough) ?? 10);
  const steps = Math.max(1, Math.ceil(longestMs / step));
  const topMs = step * steps;
  return {
    topMs,
    ticks: Array.from({ length: steps + 1 }, (_, index) => ({
      at: index / steps,
      label:
        topMs >= 1000 ? `${(index * step) / 1000} s` : `${index * step} ms`,
    })),
  };
}
