/** On a lesson's page: records the visit, the answers and the finish. */
import type { Section } from '../format.ts';
import { load, save, watch } from '../store.ts';

const now = (): string => new Date().toISOString();

export function followLesson(button: HTMLElement): void {
  const lesson = button.dataset.finish ?? '';
  const status = document.querySelector<HTMLElement>('.finish p');
  const questions = document.querySelectorAll<HTMLElement>(
    '[data-question], [data-predict]',
  );
  const idOf = ({ dataset }: HTMLElement): string =>
    `${lesson}/${dataset.question ?? dataset.predict ?? ''}`;

  /** Gives whether it was saved. */
  function record(
    section: Section,
    id: string,
    decide: (before?: boolean) => boolean,
  ): boolean {
    const entry = load().progress[section][id];
    const trouble = save({
      [section]: { [id]: { ...entry, done: decide(entry?.done), at: now() } },
    });
    if (status) status.textContent = status.dataset[trouble ?? ''] ?? '';
    return !trouble;
  }

  button.addEventListener('click', () => {
    const done = button.ariaPressed !== 'true';
    if (record('lessons', lesson, () => done) && done) {
      void import('./reminder.ts').then(({ afterFinishing }) =>
        afterFinishing(),
      );
    }
  });

  for (const question of questions) {
    // A restored answer keeps its explanation folded, so that nothing moves.
    const unfold = (): void => {
      if (question.dataset.answer === 'right') question.dataset.answer = '';
    };
    question.addEventListener('click', unfold);
    question.addEventListener('keyup', unfold);
    question.addEventListener('change', () => {
      const right = !!question.querySelector('[data-correct] :checked');
      // Reading the other replies afterwards does not undo a right answer.
      const saved = record(
        'questions',
        idOf(question),
        (was) => right || !!was,
      );
      question.dataset.answer = saved ? '' : 'unsaved';
    });
  }

  watch(({ progress }) => {
    button.ariaPressed = String(!!progress.lessons[lesson]?.done);
    for (const question of questions) {
      const entry = progress.questions[idOf(question)];
      if (!entry || question.querySelector(':checked')) continue;
      question.dataset.answer = entry.done ? 'right' : 'wrong';
      const right = question.querySelector<HTMLInputElement>(
        '[data-correct] input',
      );
      if (right) right.checked = entry.done;
    }
  });

  // A tab opened in the background is not yet where the learner left off.
  const visit = (): void => {
    if (document.hidden) return;
    save({ place: { ...load().progress.place, lesson, at: now() } });
  };
  document.addEventListener('visibilitychange', visit);
  visit();
}
