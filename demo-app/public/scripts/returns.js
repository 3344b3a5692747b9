import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { showFailure } from './form.js';
import { find, textElement } from './page.js';

const form = find('[data-return]', HTMLFormElement);
const reason = find('#reason', HTMLTextAreaElement);
const attach = find('#receipt', HTMLButtonElement);
const button = find('[data-send]', HTMLButtonElement);
const DRAFT = `return-draft:${find('[name=order]', HTMLInputElement).value}`;

// Never put in the page, so only the chooser can reach it.
const chooser = document.createElement('input');
chooser.type = 'file';
chooser.accept = attach.dataset.accept ?? '';

async function send() {
  const body = new FormData(form);
  const receipt = chooser.files?.[0];
  if (receipt) body.set('receipt', receipt);
  button.disabled = true;
  /** @type {import('./api.js').Answer<import('../../src/storage/records.ts').ReturnRequest>} */
  const answer = await callApi('POST', '/api/returns', body);
  button.disabled = false;
  if (!answer.ok) {
    showFailure(form, answer);
    return;
  }
  sessionStorage.removeItem(DRAFT);
  const done = find('[data-done]', HTMLElement);
  find('ul', HTMLElement, done).append(
    ...answer.data.files.map(({ name, size }) =>
      textElement('li', `${name} (${size} bytes)`),
    ),
  );
  form.hidden = true;
  done.hidden = false;
  done.focus();
}

onHydrate(() => {
  reason.value ||= sessionStorage.getItem(DRAFT) ?? '';
  reason.addEventListener('input', () => {
    sessionStorage.setItem(DRAFT, reason.value);
  });
  attach.addEventListener('click', () => {
    chooser.click();
  });
  chooser.addEventListener('change', () => {
    find('[data-receipt]', HTMLElement).textContent =
      chooser.files?.[0]?.name ?? 'Optional';
  });
  form.addEventListener('submit', () => void send());
});
