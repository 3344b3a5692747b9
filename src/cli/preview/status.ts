/** Puts into words, for one page, what `npm start` is doing. */
import type { Status } from '../../publish/live-reload.js';

export type Phase =
  | { is: 'getting a browser' | 'without a browser' | 'stopped' }
  | { is: 'finished'; findings: number }
  | {
      is: 'proving';
      /** The jobs still to end, those running now, and those not yet built. */
      due: ReadonlySet<string>;
      running: ReadonlySet<string>;
      unshown: ReadonlySet<string>;
      percent: number;
    };

export function statusOf(phase: Phase, needs: ReadonlySet<string>): Status {
  switch (phase.is) {
    case 'getting a browser':
      return {
        state: 'working',
        text: 'Getting a browser to run the examples in. You can start reading.',
      };
    case 'without a browser':
      return {
        state: 'failed',
        text: 'There is no browser to run the examples in. The terminal says what to do.',
      };
    case 'stopped':
      return {
        state: 'failed',
        text: 'The examples stopped before they had all run. The terminal says why.',
      };
    case 'finished':
      return phase.findings === 0
        ? { state: 'finished', text: 'Every example has run and is proven.' }
        : {
            state: 'failed',
            text: 'The examples have run, but some checks failed. The terminal lists them.',
          };
    case 'proving': {
      const isAmong = (jobs: ReadonlySet<string>): boolean =>
        !needs.isDisjointFrom(jobs);
      const working = (text: string): Status => ({ state: 'working', text });
      if (isAmong(phase.running)) {
        return working('Running this page’s examples. It will update itself.');
      }
      if (isAmong(phase.due)) {
        return working('This page’s examples are waiting for their turn.');
      }
      if (isAmong(phase.unshown)) {
        return working('This page’s examples have run. Adding their results.');
      }
      const text =
        needs.size > 0
          ? 'This page’s examples have run. Running the others.'
          : 'Running the course’s examples.';
      return { ...working(text), percent: phase.percent };
    }
  }
}
