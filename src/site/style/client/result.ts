/** Shows a result: the badge, the lessons to read, and each answer's price. */
import { create, one } from '../../progress/client/elements.ts';
import { LEANINGS, type Choices } from '../model.ts';
import { writeFragment } from '../permalink.ts';
import { badgeText, legendOf, lookOf, recommend, resultOf } from '../result.ts';
import { drawBadge } from './badge.ts';
import { group, lessonLink, setup } from './page.ts';

const canvas = one('canvas', HTMLCanvasElement);
const part = (name: string) => one(`[data-${name}]`, HTMLElement);

export function showResult(choices: Choices): void {
  const result = resultOf(setup.questions, choices);
  const fragment = writeFragment(choices);
  const link = location.origin + location.pathname + fragment;

  part('title').textContent = result.title;
  part('means').textContent =
    result.leading.map((leaning) => LEANINGS[leaning].means).join(' ') ||
    'Every question was skipped, so there is nothing to go on yet.';
  part('permalink').textContent = link;
  part('badge-text').textContent = badgeText(setup.site, result, link);
  one('[data-to-team]', HTMLAnchorElement).hash = new URLSearchParams({
    links: `Me ${fragment}\n`,
  }).toString();

  canvas.ariaLabel = `Your badge: ${result.title}. ${legendOf(result)}`;
  const draw = () => {
    drawBadge(canvas, setup.site, result);
  };
  draw();
  // A canvas keeps whichever face was at hand when it was drawn.
  void document.fonts.ready.then(draw);

  part('reading').hidden = choices.size === 0;
  part('recommended').replaceChildren(
    ...recommend(result).map(({ slug, because }) =>
      group(
        'li',
        lessonLink(slug),
        create(
          'p',
          `You chose “${because.text}” ${because.note}`,
          'aside-note',
        ),
      ),
    ),
  );
  part('answers').replaceChildren(
    ...result.cells.map(({ question, answer }) => {
      const { shape, name } = lookOf(answer);
      const change = create('a', question.topic);
      change.setAttribute('href', writeFragment(choices, question.id));
      return group(
        'li',
        group('h3', change, ' ', create('span', `${shape} ${name}`, 'facts')),
        ...(answer
          ? [create('p', answer.text), create('p', answer.note, 'aside-note')]
          : []),
      );
    }),
  );
}

part('download').addEventListener('click', () => {
  const link = document.createElement('a');
  link.href = canvas.toDataURL('image/png');
  link.download = 'testing-style.png';
  link.click();
});
