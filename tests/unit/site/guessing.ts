/** Scores the ways of answering a question without understanding it. */
import { runInThisContext } from 'node:vm';
import { mdxToMdast } from 'satteri';

const within = (node, name) =>
  node.name === name
    ? [node]
    : (node.children ?? []).flatMap((child) => within(child, name));

const evaluate = (expression) => runInThisContext(`[${expression}\n][0]`);
const tidy = (text) => text.replaceAll(/\s+/g, ' ').trim();

function textOf(node) {
  if (/^mdx\w+Expression$/.test(node.type)) return evaluate(node.value) ?? '';
  if (!node.children) return node.value ?? ' ';
  const text = node.children.map(textOf).join('');
  return node.type === 'paragraph' ? `${text} ` : text;
}

function propOf(node, name) {
  const prop = node.attributes.find((attribute) => attribute.name === name);
  if (!prop) return undefined;
  const value = prop.value ?? true;
  return typeof value === 'object' ? evaluate(value.value) : value;
}

/** A lesson's questions, with their texts as the reader sees them. */
export function questionsIn(mdx, lesson) {
  return within(mdxToMdast(mdx), 'Question').map((question) => ({
    lesson,
    options: within(question, 'Option').map((option) => ({
      answer: tidy(textOf(option)),
      why: tidy((propOf(option, 'why') ?? '').replaceAll(/`([^`]+)`/g, '$1')),
      correct: Boolean(propOf(option, 'correct')),
    })),
  }));
}

const UNITS = {
  characters: (text) => [...text].length,
  words: (text) => text.split(' ').length,
};

/** The places, from the shortest, between which a rule tosses a coin. */
const RANKS = {
  shortest: () => [0],
  middle: (count) => [Math.floor((count - 1) / 2), Math.floor(count / 2)],
  longest: (count) => [count - 1],
};

/** Options of one length are as likely as each other to take a place. */
function byLength(lengthOf, placesOf) {
  return (options) => {
    const right = lengthOf(options.find(({ correct }) => correct));
    const lengths = options.map(lengthOf).sort((a, b) => a - b);
    const ties = lengths.filter((length) => length === right).length;
    const places = placesOf(options.length);
    const hits = places.filter((place) => lengths[place] === right).length;
    return hits / places.length / ties;
  };
}

/** Where a question has no such option, the guesser picks at random. */
const byPosition = (index) => (options) =>
  options.at(index) ? Number(options.at(index).correct) : 1 / options.length;

function rulesFor(questions) {
  const most = Math.max(...questions.map(({ options }) => options.length));
  const rules = new Map([['the last option', byPosition(-1)]]);
  for (let index = 0; index < most; index++) {
    rules.set(`option ${index + 1}`, byPosition(index));
  }
  for (const part of ['answer', 'why']) {
    for (const [rank, placesOf] of Object.entries(RANKS)) {
      for (const [unit, measure] of Object.entries(UNITS)) {
        const rule = byLength((option) => measure(option[part]), placesOf);
        rules.set(`the ${rank} ${part}, in ${unit}`, rule);
      }
    }
  }
  return rules;
}

const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);

/** Each rule's share of right answers, and the lessons that help it most. */
export function scoreRules(questions) {
  const byLesson = [...Map.groupBy(questions, ({ lesson }) => lesson)];
  return [...rulesFor(questions)].map(([rule, guess]) => {
    const lessons = byLesson
      .map(([lesson, own]) => {
        const right = sum(own.map(({ options }) => guess(options)));
        const luck = sum(own.map(({ options }) => 1 / options.length));
        return { lesson, right, asked: own.length, overChance: right - luck };
      })
      .sort((a, b) => b.overChance - a.overChance);
    const score = sum(lessons.map(({ right }) => right)) / questions.length;
    return { rule, score, lessons };
  });
}

/** A sentence for each rule that scores over the limit. */
export function guessable(questions, limit) {
  const rounded = (number) => Number(number.toFixed(1));
  return scoreRules(questions)
    .filter(({ score }) => score > limit + 1e-9)
    .map(({ rule, score, lessons }) => {
      const worst = lessons
        .filter(({ overChance }) => overChance > 0)
        .slice(0, 8)
        .map((one) => `${one.lesson} (${rounded(one.right)} of ${one.asked})`);
      return `Choosing ${rule} scores ${rounded(score * 100)}%. Reword or reorder options, first in: ${worst.join(', ')}.`;
    });
}
