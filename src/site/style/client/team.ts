/** Compares pasted links. They are kept in the address, to share or go back to. */
import { create, one } from '../../progress/client/elements.ts';
import { resultOf } from '../result.ts';
import { compareTeam, readTeam, type Standing } from '../team.ts';
import { group, lessonLink, setup, showRemarks } from './page.ts';

const HEADINGS = {
  differs: 'Where you differ',
  agrees: 'Where you agree',
  open: 'Too few answers to compare',
};

const field = one('textarea', HTMLTextAreaElement);
const summary = one('[data-summary]', HTMLElement);
const comparison = one('[data-team]', HTMLElement);

function standingView({ question, camps, skipped }: Standing): HTMLElement {
  const slugs = new Set(
    camps.flatMap(({ answer }) => answer.lessons.slice(0, 1)),
  );
  const links = [...slugs].flatMap((slug, index) => [
    index > 0 ? ', ' : 'To talk it over: ',
    lessonLink(slug),
  ]);
  const lines = [
    ...camps.map(({ answer, names }) => ({ names, text: answer.text })),
    ...(skipped.length > 0 ? [{ names: skipped, text: 'Skipped.' }] : []),
  ].map(({ names, text }) =>
    group('li', create('strong', `${names.join(', ')}:`), ` ${text}`),
  );
  const reading = create('p', '', 'aside-note');
  reading.append(...links);
  return group(
    'li',
    create('h3', question.topic),
    create('p', question.prompt),
    group('ul', ...lines),
    reading,
  );
}

function section(heading: string, items: HTMLElement[]): HTMLElement[] {
  if (items.length === 0) return [];
  const list = create('ul', '', 'habits');
  list.append(...items);
  const element = create('section', '', 'module');
  element.append(create('h2', heading), list);
  return [element];
}

function show(): void {
  const text = new URLSearchParams(location.hash.slice(1)).get('links');
  const { people, remarks } = readTeam(text ?? '', setup.questions);
  field.value = text ?? '';
  showRemarks(remarks);
  if (people.length < 2) {
    summary.textContent =
      text === null ? '' : 'A comparison needs at least two links.';
    comparison.replaceChildren();
    return;
  }
  const standings = compareTeam(setup.questions, people);
  const those = (wanted: string) =>
    standings.filter(({ verdict }) => verdict === wanted);
  summary.textContent = `${people.length} people. Of ${standings.length} questions, you agree on ${those('agrees').length} and differ on ${those('differs').length}.`;
  comparison.replaceChildren(
    ...section(
      'The team',
      people.map(({ name, choices }) =>
        group(
          'li',
          create('strong', `${name}:`),
          ` ${resultOf(setup.questions, choices).title}`,
        ),
      ),
    ),
    ...Object.entries(HEADINGS).flatMap(([verdict, heading]) =>
      section(heading, those(verdict).map(standingView)),
    ),
  );
}

one('[data-links]', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  location.hash = new URLSearchParams({ links: field.value }).toString();
});
addEventListener('hashchange', ({ oldURL }) => {
  // The skip link must not wipe the links from the address.
  if (location.hash === '#main') history.replaceState(null, '', oldURL);
  else show();
});
show();
