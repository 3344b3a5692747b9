/** Works out which pages are open from the requests that the server gets. */
export interface Visit {
  /** The file that answered the request, within the built site. */
  page: string;
  /** A page in view asks each second whether it has changed. */
  how: 'load' | 'poll';
}

/** After this long a page that has stopped asking counts as closed. */
const SILENCE_MS = 5000;

export class Visits {
  /** The pages in view, the latest to open last, and when each last asked. */
  readonly #inView = new Map<string, number>();
  /** Without scripts, or in a hidden tab, a page is never heard of again. */
  #latest: string | undefined;

  note({ page, how }: Visit, now: number): void {
    this.#forgetSilent(now);
    if (how === 'load') this.#inView.delete(page);
    if (!this.#inView.has(page)) this.#latest = page;
    if (how === 'poll') this.#inView.set(page, now);
  }

  /** The most urgent first. */
  open(now: number): string[] {
    this.#forgetSilent(now);
    const pages = [...this.#inView.keys()].reverse();
    if (this.#latest && !pages.includes(this.#latest)) pages.push(this.#latest);
    return pages;
  }

  #forgetSilent(now: number): void {
    for (const [page, asked] of this.#inView) {
      if (now - asked > SILENCE_MS) this.#inView.delete(page);
    }
  }
}
