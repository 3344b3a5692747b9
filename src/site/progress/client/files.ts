/** Files into the page, and out of it. */
import { FileError, readProgress, writeProgress } from '../file.ts';
import type { Progress } from '../format.ts';
import { note } from '../safekeeping.ts';
import { load } from '../store.ts';
import { create, one } from './elements.ts';

export function download(name: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([text], { type: 'application/json' }),
  );
  link.download = name;
  link.click();
}

export function exportProgress(): void {
  const { progress } = load();
  const words = progress.name?.slice(0, 60).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const fileName = ['progress', ...words].join('-').toLowerCase();
  download(`${fileName}.json`, writeProgress(progress));
  note('exported');
}

/**
 * Hands each chosen file to `use`, which says what it did or throws a
 * `FileError`. One bad file does not stop the others.
 */
export function onFiles(
  use: (progress: Progress, fileName: string) => string,
): void {
  const input = one('input[type=file]', HTMLInputElement);
  const report = one('[data-report]', HTMLElement);

  async function open(file: File): Promise<HTMLElement> {
    try {
      const outcome = use(await readProgress(file), file.name);
      return create('p', `${file.name}: ${outcome}`, 'notice');
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const text = `${file.name} was not used, and nothing has changed. ${error.message}`;
      return create('p', text, 'notice refused');
    }
  }

  async function openAll(): Promise<void> {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would raise no event.
    input.value = '';
    report.replaceChildren();
    for (const file of files) report.append(await open(file));
  }

  input.addEventListener('change', () => void openAll());
  one('[data-choose]', HTMLButtonElement).addEventListener('click', () => {
    input.click();
  });
}
