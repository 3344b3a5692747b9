/** Several people's links, and where their answers agree and differ. */
import { answerTo, type Answer, type Choices, type Question } from './model.ts';
import { describeUnknown, LinkError, readFragment } from './permalink.ts';

export const MOST_PEOPLE = 50;
const LONGEST_NAME = 40;

export interface Person {
  name: string;
  choices: Choices;
}

/** A word with a fragment in it. Chat programs put punctuation around links. */
function findLinks(line: string): { word: string; fragment: string }[] {
  return line.split(/\s+/).flatMap((word) => {
    const fragment = /#v\d[^\s>)\]"'|,;]*/.exec(word)?.[0];
    return fragment ? [{ word, fragment: fragment.replace(/\.$/, '') }] : [];
  });
}

/** Each line holds a link, and perhaps a name. A bad one spoils no other. */
export function readTeam(
  text: string,
  questions: Question[],
): { people: Person[]; remarks: string[] } {
  const people: Person[] = [];
  const remarks: string[] = [];
  const lines = text.split(/\r\n?|\n/);
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const remark = (words: string) =>
      remarks.push(`Line ${index + 1} ${words}`);
    if (Math.max(people.length, remarks.length) >= MOST_PEOPLE) {
      remark(
        `and those after it were not read. Paste up to ${MOST_PEOPLE} links.`,
      );
      break;
    }
    const links = findLinks(line);
    if (links.length === 0) {
      remark(
        `(“${line.trim().slice(0, LONGEST_NAME)}”) was left out: it holds no link to a result. A link ends in “/end”.`,
      );
    }
    for (const { word, fragment } of links) {
      try {
        const { choices, at, unknown } = readFragment(fragment, questions);
        if (at)
          throw new LinkError(
            'is of an unfinished questionnaire. Copy it from the result.',
          );
        if (unknown > 0) remark(describeUnknown(unknown));
        const given = links.length === 1 ? line.replace(word, '') : '';
        const name = given
          .trim()
          .slice(0, LONGEST_NAME)
          .replace(/[\s:,–-]+$/, '');
        people.push({ name: name || `Person ${people.length + 1}`, choices });
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
        remark(`was left out: its link ${error.message}`);
      }
    }
  }
  return { people, remarks };
}

export interface Standing {
  question: Question;
  /** `open` when fewer than two people answered. */
  verdict: 'differs' | 'agrees' | 'open';
  /** The commonest answer first. */
  camps: { answer: Answer; names: string[] }[];
  skipped: string[];
}

/** The most divided question comes first. */
export function compareTeam(
  questions: Question[],
  people: Person[],
): Standing[] {
  const unity = ({ camps, skipped }: Standing): number =>
    (camps[0]?.names.length ?? 0) / (people.length - skipped.length || 1);

  return questions
    .map((question): Standing => {
      const who = (answer?: Answer): string[] =>
        people
          .filter(({ choices }) => answerTo(question, choices) === answer)
          .map(({ name }) => name);
      const camps = question.answers
        .map((answer) => ({ answer, names: who(answer) }))
        .filter(({ names }) => names.length > 0)
        .sort((a, b) => b.names.length - a.names.length);
      const skipped = who(undefined);
      const shared = camps.length > 1 ? 'differs' : 'agrees';
      const verdict = people.length - skipped.length < 2 ? 'open' : shared;
      return { question, verdict, camps, skipped };
    })
    .sort((a, b) => unity(a) - unity(b));
}
