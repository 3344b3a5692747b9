/**
 * Runs in each page under `npm start`: shows what is happening, and reloads
 * the page when it has been rebuilt. It polls, because a stream per tab would
 * use up the browser's six connections to the host.
 */
{
  const version = document.currentScript?.dataset.version ?? '';
  const bar = document.getElementById('proving');

  /**
   * Storage may be refused, and then the page only forgets.
   * @param {string} name
   * @param {string} value
   */
  const remember = (name, value) => {
    try {
      sessionStorage.setItem(`proving:${name}`, value);
    } catch {
      // See above.
    }
  };
  /** @param {string} name */
  const recall = (name) => {
    try {
      return sessionStorage.getItem(`proving:${name}`) ?? '';
    } catch {
      return '';
    }
  };

  /**
   * Proofs make a page longer, so a place is kept by what is there, not by its
   * distance from the top. Gives the elements that no other looks like.
   * @param {string} selector
   */
  const landmarks = (selector) => {
    /** @type {Map<string, Element>} */
    const named = new Map();
    const twins = [];
    for (const element of document.querySelectorAll(selector)) {
      const name = element.id || element.textContent.slice(0, 200);
      if (named.has(name)) twins.push(name);
      named.set(name, element);
    }
    for (const name of twins) named.delete(name);
    return named;
  };
  const BLOCKS = 'main :is(h1, h2, h3, p, li, figure)';
  const FOLDS = 'main details > summary';

  /**
   * @typedef {object} Place
   * @property {string} path
   * @property {number} y For when no landmark is left.
   * @property {[string, number][]} tops Landmarks, and their height on screen.
   * @property {string[]} unfolded
   */

  const reloadInPlace = () => {
    /** @type {Place} */
    const place = {
      path: location.pathname,
      y: scrollY,
      tops: [...landmarks(BLOCKS)]
        .flatMap(([name, element]) => {
          const { top, height } = element.getBoundingClientRect();
          /** @type {[string, number]} */
          const entry = [name, top];
          return scrollY > 0 && height > 0 ? [entry] : [];
        })
        // The nearest to the top of the screen, and those on it before others.
        .sort(([, a], [, b]) => distance(a) - distance(b))
        .slice(0, 20),
      unfolded: [...landmarks(FOLDS)]
        .filter(([, summary]) => summary.closest('details')?.open)
        .map(([name]) => name),
    };
    remember('place', JSON.stringify(place));
    if (recall('place')) history.scrollRestoration = 'manual';
    location.reload();
  };
  /** @param {number} top */
  const distance = (top) => (top < 0 ? innerHeight - top : top);

  /** @param {Place} place */
  const returnTo = ({ path, y, tops, unfolded }) => {
    if (path !== location.pathname) return;
    for (const [name, summary] of landmarks(FOLDS)) {
      if (unfolded.includes(name)) {
        summary.closest('details')?.setAttribute('open', '');
      }
    }
    const blocks = landmarks(BLOCKS);
    for (const [name, top] of tops) {
      const now = blocks.get(name)?.getBoundingClientRect();
      if (!now?.height) continue;
      scrollBy({ top: now.top - top, behavior: 'instant' });
      return;
    }
    scrollTo({ top: y, behavior: 'instant' });
  };

  const kept = recall('place');
  if (kept) {
    remember('place', '');
    /** @type {unknown} */
    const place = JSON.parse(kept);
    const settle = () => {
      returnTo(/** @type {Place} */ (place));
    };
    settle();
    // Fonts may still move things. And as loading ends, a browser that has been
    // given back the scrolling would return to the old distance from the top.
    addEventListener('load', () => {
      setTimeout(() => {
        settle();
        history.scrollRestoration = 'auto';
      });
    });
  }

  /** @param {import('./live-reload.js').Status} status */
  const show = ({ state, text, percent }) => {
    const words = bar?.querySelector('[role=status]');
    const meter = bar?.querySelector('progress');
    if (!bar || !words || !meter) return;
    // That all is done is news only in a tab that saw the work, and only once.
    const isNews =
      state !== 'finished' ||
      recall('state') === 'working' ||
      (bar.dataset.state === 'finished' && !bar.hidden);
    remember('state', state);
    bar.hidden = !isNews || recall('hidden') === state;
    bar.dataset.state = state;
    // Set only when it differs, or a screen reader would say it each second.
    if (words.textContent !== text) words.textContent = text;
    meter.hidden = percent === undefined;
    meter.value = percent ?? 0;
  };

  const hide = bar?.querySelector('button');
  if (bar && hide) {
    hide.hidden = false;
    bar.hidden ||= recall('hidden') === bar.dataset.state;
    hide.addEventListener('click', () => {
      remember('hidden', bar.dataset.state ?? '');
      bar.hidden = true;
    });
  }

  const isTyping = () =>
    document.querySelector(
      'dialog[open], :is(textarea, input:read-write):focus:not(:placeholder-shown)',
    ) !== null;

  /** Gives whether to go on asking. */
  const check = async () => {
    if (document.hidden) return true;
    const { headers } = await fetch(location.pathname, {
      method: 'HEAD',
      cache: 'no-store',
    });
    const status = headers.get('x-proving');
    if (!headers.get('etag')?.includes(version)) {
      if (!isTyping()) {
        reloadInPlace();
        return false;
      }
      const text =
        'New results will appear once you finish typing or searching.';
      show({ state: 'working', text });
    } else if (status) {
      /** @type {unknown} */
      const parsed = JSON.parse(decodeURIComponent(status));
      show(/** @type {import('./live-reload.js').Status} */ (parsed));
    }
    return true;
  };
  const poll = () => {
    check().then(
      (goOn) => setTimeout(poll, goOn ? 1000 : 10000),
      () => {
        if (bar?.dataset.state === 'working') {
          const text = 'The course’s server has stopped. See the terminal.';
          show({ state: 'failed', text });
        }
        setTimeout(poll, 10000);
      },
    );
  };
  poll();
}
