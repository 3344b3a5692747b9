import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { showFailure, valuesOf } from './form.js';
import { connectListbox } from './listbox.js';
import { find } from './page.js';

const form = find('[data-product]', HTMLFormElement);
const button = find('[data-save]', HTMLButtonElement);
let unsaved = false;

/** @param {Element} picker */
function startPicker(picker) {
  const box = find('button', HTMLButtonElement, picker);
  const show = connectListbox(box, find('ul', HTMLElement, picker), (text) => {
    box.textContent = find('input', HTMLInputElement, picker).value = text;
    unsaved = true;
  });
  box.addEventListener('click', () => {
    box.focus();
    show(box.ariaExpanded !== 'true');
  });
}

function showVariant() {
  const { kind } = valuesOf(form);
  for (const part of form.querySelectorAll('div')) {
    if (part.dataset.kind) part.hidden = part.dataset.kind !== kind;
  }
}

async function save() {
  const data = new FormData(form);
  button.disabled = true;
  const answer = await callApi('POST', '/api/admin/listings', {
    ...valuesOf(form),
    seasons: data.getAll('seasons'),
    channels: data.getAll('channels'),
  });
  if (answer.ok) {
    unsaved = false;
    sessionStorage.setItem('flash', 'Product saved.');
    location.assign('/admin/products');
    return;
  }
  showFailure(form, answer);
  button.disabled = false;
}

onHydrate(() => {
  form.querySelectorAll('[data-picker]').forEach(startPicker);
  showVariant();
  form.addEventListener('input', () => {
    unsaved = true;
    showVariant();
  });
  form.addEventListener('submit', () => void save());
  addEventListener('beforeunload', (event) => {
    if (unsaved) event.preventDefault();
  });
});
