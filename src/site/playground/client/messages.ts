/** What the playground says about a locator. */
import { counted } from '../../format.ts';
import type { Verdict } from '../judge.ts';
import { describePosition, LocatorError } from '../locator/error.ts';
import { make } from './elements.ts';

const CONTEXT = 24;

export function say(text: string): HTMLElement {
  return make('p', '', text);
}

export function sayCount(count: number, hidden: number): HTMLElement {
  const line = make('p', '', make('strong', '', counted(count, 'element')));
  line.append(' found.');
  if (hidden > 0) {
    line.append(
      ` ${hidden} ${hidden === 1 ? 'is' : 'are'} not visible, and so not outlined.`,
    );
  }
  if (count === 0) line.append(' An action would wait, and then time out.');
  if (count > 1) {
    line.append(
      ' ',
      make('strong', 'pg-strict', 'Strict mode:'),
      ' click() or toBeVisible() would fail, as they need exactly one. toHaveCount() takes many.',
    );
  }
  return line;
}

export function sayAction(action: string): HTMLElement {
  return say(
    `In a test, ${action}() would come next. The playground only finds elements, so it read the locator up to there.`,
  );
}

export function sayVerdict({ kind, label, reason }: Verdict): HTMLElement {
  const shape = { solved: 'passes', fragile: 'fails', wrong: 'pending' }[kind];
  return make('p', '', make('span', `verdict ${shape}`, label), ` ${reason}`);
}

export function sayProblem(typed: string, error: unknown): HTMLElement[] {
  const problem = (label: string, text: string) =>
    make('p', '', make('span', 'verdict fails', `${label}:`), ` ${text}`);
  if (!(error instanceof LocatorError)) {
    // An error made in the frame is no instance of this window's Error.
    return [problem('Cannot search', (error as Error).message)];
  }
  const { start, end } = error.span;
  const excerpt = make(
    'samp',
    '',
    start > CONTEXT ? '…' : '',
    typed.slice(Math.max(0, start - CONTEXT), start),
    make('mark', '', typed.slice(start, Math.min(end, start + CONTEXT)) || ' '),
    end - start > CONTEXT ? '…' : typed.slice(end, end + CONTEXT),
  );
  excerpt.ariaHidden = 'true';
  return [problem(describePosition(typed, error.span), error.message), excerpt];
}
