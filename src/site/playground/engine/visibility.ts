/** The engine calls `checkVisibility()`, which Safari lacks before 17.4. */

function isRendered(this: Element): boolean {
  const folded = 'details:not([open]) > :not(summary)';
  return this.getClientRects().length > 0 && !this.closest(folded);
}

export function supplyCheckVisibility(view: Window): void {
  const { Element } = view as Window & typeof globalThis;
  const methods: Partial<Element> = Element.prototype;
  methods.checkVisibility ??= isRendered;
}
