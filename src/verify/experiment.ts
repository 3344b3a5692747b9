/** Reads an experiment's definition, and checks that it makes sense. */
import { experimentSchema, type Experiment } from '../evidence/experiment.ts';
import { nearest, readSource } from '../snippets/index.ts';
import type { Finding } from './finding.ts';
import type { ExperimentJob } from './jobs.ts';
import { variantSpecs } from './run/lab-projects.ts';

const REMEDY = 'See "Experiments" in docs/writing-a-lesson.md.';

/** The line on which a JSON string first stands, for pointing at it. */
export function lineOfText(json: string, text: string): number {
  const position = json.indexOf(JSON.stringify(text));
  return json.slice(0, Math.max(0, position)).split('\n').length;
}

function repeated<T>(values: T[]): T[] {
  return values.filter((value, index) => values.indexOf(value) !== index);
}

/** Each problem is the text to point at, and the cause. */
function problemsOf(definition: Experiment): [string, string][] {
  const { cases, variants, seeds } = definition;
  const names = cases.map(({ name }) => name);
  const problems = [
    ...repeated(names),
    ...repeated(variants.map(({ name }) => name)),
    ...repeated(seeds).map(String),
  ].map((name): [string, string] => [name, `"${name}" is defined twice.`]);

  for (const name of [...names, ...variants.map((variant) => variant.name)]) {
    if (!/["`\\!]|\$\S/.test(name)) continue;
    problems.push([name, `"${name}" could not be typed in a replay command.`]);
  }
  for (const { name, passes, fails, mixed } of variants) {
    const predicted = [...passes, ...fails, ...mixed];
    if (predicted.length === 0) {
      problems.push([
        name,
        `"${name}" predicts nothing, so it cannot be wrong.`,
      ]);
    }
    for (const unknown of predicted.filter((one) => !names.includes(one))) {
      const guess = nearest(unknown, names);
      const hint = guess ? ` Did you mean "${guess}"?` : '';
      problems.push([unknown, `There is no case "${unknown}".${hint}`]);
    }
  }
  return problems;
}

/** Throws a SnippetError when it, or a spec file it names, cannot be read. */
export function readExperiment(
  root: string,
  file: string,
): ExperimentJob | Finding[] {
  const source = readSource(root, file);
  const finding = (line: number, cause: string): Finding => ({
    file,
    line,
    cause,
    remedy: REMEDY,
  });

  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const line = Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    return [finding(line, `The definition is not JSON: ${message}`)];
  }
  const parsed = experimentSchema.safeParse(data);
  if (!parsed.success) {
    return parsed.error.issues.map(({ path, message }) =>
      finding(
        lineOfText(source.text, String(path.at(-1))),
        `${path.join('.') || 'The definition'}: ${message}.`,
      ),
    );
  }
  const problems = problemsOf(parsed.data);
  if (problems.length > 0) {
    return problems.map(([text, cause]) =>
      finding(lineOfText(source.text, text), cause),
    );
  }
  const job = {
    kind: 'experiment',
    id: file,
    definition: parsed.data,
  } as const;
  for (const spec of variantSpecs(job)) readSource(root, spec);
  return job;
}
