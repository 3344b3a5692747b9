/** The questionnaire, as both the build and the browser know it. */

/** Each has a shape as well as a colour, so that a badge needs no colour. */
export const LEANINGS = {
  realist: {
    name: 'Realist',
    shape: '●',
    colour: '#1d5591',
    means:
      'You test the shop as a customer meets it, and accept slower tests for that.',
  },
  director: {
    name: 'Director',
    shape: '■',
    colour: '#1a693b',
    means:
      'You set the scene so that nothing is left to chance, and accept that it is a little less real.',
  },
  pragmatist: {
    name: 'Pragmatist',
    shape: '▲',
    colour: '#9a4a00',
    means:
      'You take the short way that keeps the team moving, and accept a bill that comes later.',
  },
  sceptic: {
    name: 'Sceptic',
    shape: '◆',
    colour: '#7a3b8f',
    means:
      'You want one more piece of evidence, and accept more tests to look after.',
  },
};
export type Leaning = keyof typeof LEANINGS;
export const LEANING_IDS = Object.keys(LEANINGS) as Leaning[];

export interface Answer {
  id: string;
  text: string;
  leaning: Leaning;
  cost: number;
  /** What the habit gains, and what it gives up. */
  note: string;
  lessons: string[];
}

export interface Question {
  id: string;
  topic: string;
  prompt: string;
  answers: Answer[];
}

/** The id of the chosen answer, by the id of its question. */
export type Choices = Map<string, string>;

export function answerTo(
  question: Question,
  choices: Choices,
): Answer | undefined {
  return question.answers.find(({ id }) => id === choices.get(question.id));
}

/** What a built page tells its script. */
export interface Setup {
  site: string;
  questions: Question[];
  lessons: Record<string, { title: string; url: string }>;
}
