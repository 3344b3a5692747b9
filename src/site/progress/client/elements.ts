export function all(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)];
}

export function one<Kind extends HTMLElement>(
  selector: string,
  kind: new () => Kind,
): Kind {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${selector}.`);
}

/** Whatever `text` holds, it is shown as text. */
export function create(tag: string, text = '', className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), {
    textContent: text,
    className,
  });
}

/** A list of ids in an attribute, with spaces between them. */
export function idsIn(attribute = ''): string[] {
  return attribute.split(' ').filter(Boolean);
}
