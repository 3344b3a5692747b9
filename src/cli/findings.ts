/** Puts findings and verdicts into words. */
import { styleText } from 'node:util';
import type { Finding } from '../verify/finding.ts';
import type { Verdict } from '../verify/index.ts';

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? '' : 's'}`;
}

export function secondsSince(start: number): string {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

function row(label: string, text: string): string {
  return `  ${label.padEnd(8)}${text.replace(/\n(?=.)/g, `\n${' '.repeat(10)}`)}`;
}

export function formatFinding(finding: Finding): string {
  const { lesson, file, line, cause, remedy } = finding;
  return [
    `${styleText('red', '✘')} ${styleText('bold', `${file}:${line}`)}`,
    ...(lesson
      ? [row('Lesson', `${lesson.slug} (${lesson.file}:${lesson.line})`)]
      : []),
    row('Cause', cause),
    row('Remedy', remedy),
  ].join('\n');
}

/** A workflow command, which GitHub shows beside the lesson's line. */
export function formatAnnotation(finding: Finding): string {
  const data = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string) =>
    data(text).replace(/[:,]/g, encodeURIComponent);

  const { file, line } = finding.lesson ?? finding;
  const title = `${finding.file}:${finding.line}`;
  const message = `${finding.cause}\n${finding.remedy}`;
  return `::error file=${property(file)},line=${line},title=${property(title)}::${data(message)}`;
}

export function printFindings(findings: Finding[]): void {
  for (const finding of findings) {
    console.log(`\n${formatFinding(finding)}`);
    if (process.env.GITHUB_ACTIONS) console.log(formatAnnotation(finding));
  }
  if (findings.length > 0) console.log();
}

export function formatSummary(verdict: Verdict, took: string): string {
  const { findings, lessons, snippets, experiments, tests, jobs } = verdict;
  const proven = Object.values(snippets).reduce((sum, n) => sum + n, 0);
  const outcome =
    findings.length === 0
      ? styleText('green', 'No findings')
      : styleText('red', count(findings.length, 'finding'));
  return [
    `${outcome} in ${count(lessons, 'lesson')} (${took}).`,
    `${count(proven, 'snippet')} proven: ${snippets.passes} passing, ${snippets.fails} failing on purpose, ${snippets.ran} run, ${snippets.checked} checked.`,
    `${count(tests, 'test')}, ${count(experiments, 'experiment')}. Jobs: ${jobs.ran} ran, ${jobs.reused} reused.`,
  ].join('\n');
}
