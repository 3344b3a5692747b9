import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { localDateTime } from './dates.js';
import { announce, find } from './page.js';

const OFFER_LASTS = 10 * 60_000;
const PICKS = ['Daypack', 'Solo Tent', 'Air Mat', 'Head Torch', 'Enamel Mug'];
const button = find('[data-claim]', HTMLButtonElement);

/** Reads the clock on every tick, so it is right however many ticks it missed. */
function startCountdown() {
  const ends =
    Number(sessionStorage.getItem('offer-ends')) ||
    new Date().getTime() + OFFER_LASTS;
  sessionStorage.setItem('offer-ends', String(ends));
  const timer = setInterval(tick, 1000);
  tick();

  function tick() {
    const left = Math.max(0, Math.round((ends - new Date().getTime()) / 1000));
    find('[data-countdown]', HTMLElement).textContent = [
      Math.floor(left / 60),
      left % 60,
    ]
      .map((part) => String(part).padStart(2, '0'))
      .join(':');
    if (left > 0) return;
    clearInterval(timer);
    find('[data-running]', HTMLElement).hidden = true;
    find('[data-ended]', HTMLElement).hidden = false;
    button.disabled = true;
  }
}

/** Counts its ticks, so a jump of the clock moves it on only once. */
function rotatePicks() {
  const pause = find('[data-pause]', HTMLElement);
  let turn = 0;
  let paused = false;
  setInterval(() => {
    if (!paused)
      find('[data-pick]', HTMLElement).textContent =
        PICKS[++turn % PICKS.length] ?? '';
  }, 5000);
  pause.addEventListener('click', () => {
    paused = !paused;
    pause.textContent = paused ? 'Resume' : 'Pause';
  });
}

async function claim() {
  const answer = await callApi('POST', '/api/cart/promo', {
    code: find('#offer-code', HTMLInputElement).value,
  });
  if (answer.ok) find('[data-claimed]', HTMLElement).style.opacity = '1';
  announce(answer.ok ? 'Offer claimed.' : answer.error);
}

onHydrate(() => {
  startCountdown();
  rotatePicks();
  const sale = find('[data-sale]', HTMLTimeElement);
  sale.textContent = localDateTime(sale.dateTime);
  button.addEventListener('click', () => void claim());
});
