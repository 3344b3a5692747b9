/** What every page does about progress. */
import { followLesson } from './lesson.ts';
import { showMarks } from './marks.ts';

showMarks();
const finish = document.querySelector<HTMLElement>('[data-finish]');
if (finish) followLesson(finish);
