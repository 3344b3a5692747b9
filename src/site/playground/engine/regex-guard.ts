/**
 * Keeps a regular expression that backtracks without end off the main thread,
 * where nothing could stop it. A search runs with every untried match answered
 * "no"; a worker then tries those, and the search runs again.
 */
export type Trial = [source: string, flags: string, text: string];

/** Rejects if the trials do not end in good time. */
export type Rehearse = (trials: Trial[]) => Promise<void>;

export interface RegexGuard {
  /** Stands in for `RegExp` in the engine. */
  RegExp: unknown;
  run<Result>(search: () => Result): Promise<Result>;
}

export function createRegexGuard(rehearse: Rehearse): RegexGuard {
  let mayRun: ((trial: Trial) => boolean) | undefined;

  class Guarded extends RegExp {
    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof RegExp;
    }

    override exec(text: string): RegExpExecArray | null {
      const allowed = mayRun?.([this.source, this.flags, text]) ?? true;
      return allowed ? super.exec(text) : null;
    }
  }

  async function run<Result>(search: () => Result): Promise<Result> {
    const safe = new Set<string>();
    for (;;) {
      const untried = new Map<string, Trial>();
      mayRun = (trial) => {
        const key = JSON.stringify(trial);
        if (!safe.has(key)) untried.set(key, trial);
        return safe.has(key);
      };
      try {
        const result = search();
        if (untried.size === 0) return result;
      } finally {
        mayRun = undefined;
      }
      await rehearse([...untried.values()]);
      for (const key of untried.keys()) safe.add(key);
    }
  }

  return { RegExp: Guarded, run };
}
