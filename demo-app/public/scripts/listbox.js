// The keyboard and mouse behaviour that a custom select and an autocomplete share.

/**
 * @param {HTMLElement} box The combobox, which keeps the focus throughout.
 * @param {HTMLElement} list
 * @param {(text: string) => void} choose
 * @returns {(open: boolean) => void} Opens or closes the list.
 */
export function connectListbox(box, list, choose) {
  let active = -1;

  /** @param {number} index */
  function highlight(index) {
    active = index;
    for (const [place, option] of [...list.children].entries())
      option.ariaSelected = String(place === index);
    const id = list.children[index]?.id;
    if (id) box.setAttribute('aria-activedescendant', id);
    else box.removeAttribute('aria-activedescendant');
  }

  /** @param {boolean} open */
  function show(open) {
    list.hidden = !open || list.children.length === 0;
    box.ariaExpanded = String(!list.hidden);
    highlight(-1);
  }

  /** @param {Element} option */
  function pick(option) {
    show(false);
    choose(option.textContent.trim());
  }

  box.addEventListener('keydown', (event) => {
    const { length } = list.children;
    const option = list.children[active];
    if (event.key === 'Escape') show(false);
    else if (event.key === 'Enter' && option) pick(option);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      if (list.hidden) show(true);
      const next = event.key === 'ArrowDown' ? active + 1 : active - 1;
      highlight(next < 0 ? length - 1 : next % length);
    } else return;
    event.preventDefault();
  });
  box.addEventListener('blur', () => {
    show(false);
  });
  list.addEventListener('mousedown', (event) => {
    event.preventDefault();
  });
  list.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLLIElement) pick(target);
  });
  return show;
}
