/** Form controls other than a line of text. */
import { html } from 'hono/html';
import type { Markup } from './markup.ts';

function labelled(name: string, label: string, control: Markup): Markup {
  return html`<div class="field">
    <label id="${name}-label" for="${name}">${label}</label>
    ${control}
    <p class="field-error" id="${name}-error"></p>
  </div>`;
}

const identity = (name: string) =>
  html`id="${name}" name="${name}" aria-describedby="${name}-error"`;

export function select(
  name: string,
  label: string,
  options: readonly string[],
): Markup {
  return labelled(
    name,
    label,
    html`<select ${identity(name)}>
      ${options.map((option) => html`<option>${option}</option>`)}
    </select>`,
  );
}

export function textArea(name: string, label: string): Markup {
  return labelled(
    name,
    label,
    html`<textarea ${identity(name)} rows="3"></textarea>`,
  );
}

export function fileInput(name: string, label: string, accept: string): Markup {
  return labelled(
    name,
    label,
    html`<input type="file" ${identity(name)} accept="${accept}" />`,
  );
}

/** Brought to life by public/scripts/listbox.js. */
export function customSelect(
  name: string,
  label: string,
  options: readonly string[],
): Markup {
  return labelled(
    name,
    label,
    html`<div class="picker" data-picker>
      <button
        type="button"
        role="combobox"
        id="${name}"
        aria-describedby="${name}-error"
        aria-controls="${name}-options"
        aria-expanded="false"
      >
        Choose…
      </button>
      <ul
        class="options"
        role="listbox"
        id="${name}-options"
        aria-label="Choices"
        hidden
      >
        ${options.map((option, index) => html`<li role="option" id="${name}-${index}">${option}</li>`)}
      </ul>
      <input type="hidden" name="${name}" />
    </div>`,
  );
}

/** The first radio button starts chosen. */
export function choices(
  type: 'checkbox' | 'radio',
  name: string,
  legend: string,
  options: readonly string[],
): Markup {
  return html`<fieldset
    class="choices"
    id="${name}"
    tabindex="-1"
    aria-describedby="${name}-error"
  >
    <legend>${legend}</legend>
    ${options.map((option, index) => html`<label><input type="${type}" name="${name}" value="${option}" ${type === 'radio' && index === 0 && 'checked'} /> ${option}</label>`)}
    <p class="field-error" id="${name}-error"></p>
  </fieldset>`;
}
