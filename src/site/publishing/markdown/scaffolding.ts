/** A listing's scaffolding, as Markdown. */
import type { Snippet } from '../../../snippets/index.ts';
import { scaffoldingOf, sentencesOf } from '../../scaffolding/index.ts';
import type { Surroundings } from './components.ts';
import { blocks, plain } from './syntax.ts';

/** A fence can hold no marks but code, so the lines are named by number. */
export function scaffoldingNotes(
  { evidence, urlOf }: Pick<Surroundings, 'evidence' | 'urlOf'>,
  snippet: Snippet,
): string {
  const { lines, notes } = scaffoldingOf(evidence, snippet);
  if (notes.length === 0) return '';
  const numbers = [...lines].map((index) => index + 1).join(', ');
  const items = notes.map((note) => {
    const { link } = note;
    const see = link && ` See [${plain(link.text)}](${urlOf(link.address)}).`;
    return `- ${plain(sentencesOf(note))}${see ?? ''}`;
  });
  return blocks(
    `Course scaffolding, on ${lines.size > 1 ? 'lines' : 'line'} ${numbers}:`,
    items.join('\n'),
  );
}
