// Finding parts of the page, and changing the ones that every page has.
import { hasBug } from './conditions.js';

/**
 * Scripts find elements by data attributes, which a redesign leaves alone.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 * @returns {T}
 */
export function find(selector, type, within = document) {
  const element = within.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}.`);
}

/** @param {string | undefined} message */
export function announce(message) {
  find('[data-status]', HTMLElement).textContent = message ?? '';
}

/** @param {number} count */
export function showCartCount(count) {
  if (hasBug('stale-cart-count')) return;
  find('[data-cart-count]', HTMLElement).textContent = String(count);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} text
 */
export function textElement(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}
