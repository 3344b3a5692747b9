const CONFIRMATION_MS = 2000;

function announce(text: string): void {
  document.querySelector('#announcer')?.replaceChildren(text);
}

/** Copies the code of the listing or the command that holds the button. */
export async function copyFrom(button: HTMLElement): Promise<void> {
  const code = button
    .closest('.command, figure')
    ?.querySelector(':scope > code, pre > code');
  if (!code) return;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
    announce('Copied');
  } catch {
    // There is no clipboard over plain HTTP, and a reader may refuse it.
    getSelection()?.selectAllChildren(code);
    button.textContent = 'Selected';
    announce('Could not copy. The code is selected for you to copy.');
  }
  setTimeout(() => {
    button.textContent = 'Copy';
    announce('');
  }, CONFIRMATION_MS);
}
