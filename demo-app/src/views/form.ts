/** Labelled fields, and the places where their errors appear. */
import { html } from 'hono/html';
import { nest } from '../conditions/redesign.ts';
import type { Markup } from './markup.ts';

export interface Field {
  name: string;
  label: string;
  type?: 'text' | 'email' | 'password' | 'tel';
  autocomplete?: string;
  value?: string;
  hint?: string;
  error?: string;
}

export function field(options: Field): Markup {
  const {
    name,
    label,
    type = 'text',
    autocomplete = 'off',
    value,
    hint,
    error,
  } = options;
  const describedBy = `${name}-error${hint ? ` ${name}-hint` : ''}`;
  return html`<div class="field">
    <label for="${name}">${label}</label>
    ${nest(html`<input id="${name}" name="${name}" type="${type}" value="${value}" autocomplete="${autocomplete}" aria-describedby="${describedBy}" ${error && html`aria-invalid="true"`} />`)}
    ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`}
    <p class="field-error" id="${name}-error">${error}</p>
  </div>`;
}

/** Why a form was refused. Hidden until there is something to say. */
export function problem(message?: string): Markup {
  return html`<p class="problem" role="alert" ${!message && 'hidden'}>
    ${message}
  </p>`;
}
