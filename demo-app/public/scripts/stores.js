import { callApi } from './api.js';
import { onHydrate } from './conditions.js';
import { connectListbox } from './listbox.js';
import { find, textElement } from './page.js';
import { paintMap } from './store-map.js';

/** @import { Place } from '../../src/explore/stores.ts' */
/** @typedef {Omit<Place, 'name'>} Point */

const input = find('#town', HTMLInputElement);
const list = find('#towns', HTMLElement);
/** @type {Promise<import('./api.js').Answer<Place[]>>} */
const loading = callApi('GET', '/api/stores');

/** @param {string} message */
function complain(message) {
  const alert = find('[data-problem]', HTMLElement);
  alert.textContent = message;
  alert.hidden = !message;
}

/** @param {string} name */
function choose(name) {
  complain('');
  localStorage.setItem('my-store', name);
  find('[data-chosen]', HTMLElement).textContent = `Your store: ${name}`;
}

/** @param {Point} from */
async function chooseNearest({ latitude, longitude }) {
  const answer = await loading;
  const squeeze = Math.cos((latitude * Math.PI) / 180);
  /** @param {Point} to */
  const distance = (to) =>
    Math.hypot(to.latitude - latitude, (to.longitude - longitude) * squeeze);
  const [nearest] = answer.ok
    ? answer.data.toSorted((a, b) => distance(a) - distance(b))
    : [];
  if (nearest) choose(nearest.name);
}

function startAutocomplete() {
  /** @type {Place[]} */
  let towns = [];
  let asked = '';
  const show = connectListbox(input, list, (name) => {
    input.value = asked = name;
    const town = towns.find((each) => each.name === name);
    if (town) void chooseNearest(town);
  });

  async function suggest() {
    if (input.value === asked) return;
    const query = (asked = input.value);
    /** @type {import('./api.js').Answer<Place[]>} */
    const answer = await callApi(
      'GET',
      `/api/towns?q=${encodeURIComponent(query)}`,
    );
    if (query !== asked) return;
    towns = answer.ok ? answer.data : [];
    list.replaceChildren(
      ...towns.map(({ name }, index) =>
        Object.assign(textElement('li', name), {
          role: 'option',
          id: `town-${index}`,
        }),
      ),
    );
    show(document.activeElement === input);
  }

  // Keys and not `input`, as in many older widgets: lessons on typing depend on it.
  input.addEventListener('keyup', () => void suggest());
}

onHydrate(() => {
  const remembered = localStorage.getItem('my-store');
  if (remembered) choose(remembered);
  startAutocomplete();
  find('[data-locate]', HTMLElement).addEventListener('click', () => {
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => void chooseNearest(coords),
      () => {
        complain('We could not get your location.');
      },
    );
  });
  void loading.then((answer) => {
    if (answer.ok) paintMap(answer.data, choose);
    else complain('We could not load the stores.');
  });
});
