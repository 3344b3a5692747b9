/** What the player is told of a run, worked out when the site is built. */
import path from 'node:path';
import type { Proof, ProvingTest } from '../../evidence/book.ts';
import { digest } from '../../evidence/inputs.ts';
import type { Place, Replay } from '../../evidence/record.ts';
import { formatTime } from '../../site/format.ts';
import { testsOf } from '../../site/proofs.ts';

export interface Scene {
  title: string;
  subtitle?: string;
  durationMs: number;
  /** Such as "Took 1.2 s". */
  timing: string;
  failed: boolean;
  /** The name of an asset. */
  picture?: string;
  /** The index of the snippet's line that led to the step. */
  line?: number;
  /** The call itself, when it is written outside the snippet. */
  elsewhere?: { place: string; code: string };
}

export interface Script {
  test: string;
  scenes: Scene[];
  /** Present when the test failed. */
  error?: string;
}

export type ReplayedTest = ProvingTest & { replay: Replay };

export function replayedTest(
  proof: Proof | { kind: 'pending' },
): ReplayedTest | undefined {
  return testsOf(proof).find((test): test is ReplayedTest => !!test.replay);
}

export function scriptName(snippetKey: string): string {
  return digest(snippetKey);
}

export function writeScript(
  snippet: {
    file: string;
    lines: number[];
    proof: Proof | { kind: 'pending' };
  },
  test: ReplayedTest,
  textOf: (file: string) => string,
): Script {
  const indexOf = ({ file, line }: Place): number | undefined =>
    file === snippet.file && snippet.lines.includes(line)
      ? snippet.lines.indexOf(line)
      : undefined;
  const quote = ({ file, line }: Place): Scene['elsewhere'] => ({
    place: `${path.posix.basename(file)}, line ${line}`,
    code: textOf(file).split('\n')[line - 1]?.trim() ?? '',
  });

  const scenes = test.replay.steps.map((step): Scene => {
    const shown = indexOf(step.place);
    return {
      title: step.title,
      subtitle: step.subtitle,
      durationMs: step.durationMs,
      timing: `${step.failed ? 'Failed after' : 'Took'} ${step.durationMs < 1 ? 'under 1\u00a0ms' : formatTime(step.durationMs)}`,
      failed: step.failed,
      picture: step.picture,
      line: shown ?? indexOf({ file: test.file, line: step.specLine }),
      elsewhere: shown === undefined ? quote(step.place) : undefined,
    };
  });
  const { proof } = snippet;
  if (proof.kind !== 'fails') return { test: test.title, scenes };

  // An error need not come from a step: the test's own code can throw.
  const last = scenes.at(-1);
  if (!last?.failed) {
    scenes.push({
      title: 'The test fails',
      durationMs: 0,
      timing: '',
      failed: true,
      picture: last?.picture,
      line: indexOf({ file: snippet.file, line: proof.line }),
    });
  }
  return { test: test.title, scenes, error: proof.error.message };
}
