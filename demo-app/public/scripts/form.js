// These forms have method="dialog", so they do nothing until a script listens.
import { find } from './page.js';

/** @param {HTMLFormElement} form */
export const valuesOf = (form) => Object.fromEntries(new FormData(form));

/**
 * @param {HTMLFormElement} form
 * @param {import('./api.js').Failure} [failure] Leave out to clear the errors.
 */
export function showFailure(form, failure) {
  const alert = find('[role=alert]', HTMLElement, form);
  alert.hidden = !failure;
  alert.textContent = failure?.fields
    ? 'Some details need another look.'
    : (failure?.error ?? '');

  for (const input of form.querySelectorAll('[aria-describedby*="-error"]')) {
    const error = failure?.fields?.[input.id];
    input.ariaInvalid = error ? 'true' : null;
    find(`#${input.id}-error`, HTMLElement).textContent = error ?? '';
  }
  const firstInvalid = form.querySelector('[aria-invalid]');
  if (firstInvalid instanceof HTMLElement) firstInvalid.focus();
}
