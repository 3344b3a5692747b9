/** Tries what was typed on both designs of a page. */
import type { Challenge } from '../challenges.ts';
import type { Found } from '../engine/finder.ts';
import { judge, type Verdict } from '../judge.ts';
import { parseLocator } from '../locator/parse.ts';
import type { Design } from '../pages.ts';
import type { Sheet } from './sheet.ts';

export type Sheets = Record<Design, Sheet>;

export interface Outcome extends Record<Design, Found> {
  action: string | undefined;
  verdict: Verdict | undefined;
}

export async function tryLocator(
  typed: string,
  sheets: Sheets,
  challenge: Challenge | undefined,
): Promise<Outcome> {
  const { calls, action } = parseLocator(typed);
  const found = {
    original: await sheets.original.finder.find(calls),
    redesigned: await sheets.redesigned.finder.find(calls),
  };
  const attempt = (design: Design, { target }: Challenge) => ({
    found: found[design].elements,
    wanted: sheets[design].finder.select(target),
  });
  const verdict =
    challenge &&
    judge(attempt('original', challenge), attempt('redesigned', challenge));
  return { ...found, action, verdict };
}
