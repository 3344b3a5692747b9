/** Several learners' files, a column each. Nothing here touches storage. */
import type { Progress } from '../format.ts';
import {
  countDone,
  describeAnswers,
  describeContents,
  describeGrade,
  lastActive,
} from '../summary.ts';
import { all, create, idsIn, one } from './elements.ts';
import { onFiles } from './files.ts';

const table = one('[data-comparison]', HTMLElement);
const heading = one('[data-comparison] thead tr', HTMLElement);
const rows = all('[data-row]');
const idsOf = (kind: string): string[] =>
  all(`[data-row=${kind}]`).map(({ dataset }) => dataset.id ?? '');
const known = {
  lessons: idsOf('lesson'),
  exercises: idsOf('exercise'),
  questions: rows.flatMap(({ dataset }) => idsIn(dataset.questions)),
};

function total(progress: Progress, section: keyof typeof known): string {
  const ids = known[section];
  return `${countDone(progress[section], ids)} of ${ids.length}`;
}

function elsewhere(progress: Progress): string {
  const unknown = (['lessons', 'exercises'] as const).flatMap((section) =>
    Object.keys(progress[section]).filter((id) => !known[section].includes(id)),
  );
  const more = unknown.length > 5 ? ` and ${unknown.length - 5} more` : '';
  return (
    unknown
      .slice(0, 5)
      .map((id) => id.slice(0, 60))
      .join(', ') + more
  );
}

function contentOf(
  progress: Progress,
  { row, id = '', questions }: DOMStringMap,
): (Node | string)[] {
  const tick = (word: string) => create('span', word, 'verdict passes');
  switch (row) {
    case 'lesson': {
      const answers = describeAnswers(progress, idsIn(questions));
      return [
        progress.lessons[id]?.done ? tick('Finished') : '',
        answers && create('div', answers, 'answers'),
      ];
    }
    case 'exercise': {
      const grade = describeGrade(progress, id);
      return [progress.exercises[id]?.done ? tick(grade) : grade];
    }
    case 'lessons':
    case 'questions':
    case 'exercises':
      return [total(progress, row)];
    case 'active':
      return [
        lastActive(progress)?.toLocaleDateString('en-GB', {
          dateStyle: 'medium',
        }) ?? '',
      ];
    case 'elsewhere':
      return [elsewhere(progress)];
    default:
      return [];
  }
}

onFiles((progress, fileName) => {
  const name = (progress.name?.trim() ?? '').slice(0, 80) || fileName;
  const close = create('button', 'Close');
  close.ariaLabel = `Close ${name}`;
  const head = create('th');
  head.setAttribute('scope', 'col');
  head.append(create('bdi', name), close);
  heading.append(head);

  const cells = rows.map((row) => {
    const cell = create('td');
    cell.append(...contentOf(progress, row.dataset));
    row.append(cell);
    return cell;
  });
  close.addEventListener('click', () => {
    for (const cell of [head, ...cells]) cell.remove();
    table.hidden = heading.children.length === 1;
    one('[data-choose]', HTMLButtonElement).focus();
  });
  table.hidden = false;
  return `opened, with ${describeContents(progress)}.`;
});
