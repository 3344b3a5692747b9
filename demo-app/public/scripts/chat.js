import { onHydrate } from './conditions.js';
import { showConnection } from './connection.js';
import { announce, find, textElement } from './page.js';

/** @import { ChatMessage } from '../../src/storage/records.ts' */
/** @typedef {{ type: 'history', messages: ChatMessage[] } | ({ type: 'message' } & ChatMessage) | { type: 'error', error: string }} Frame */

const RECONNECT_AFTER = 1000;
const panel = find('[data-room]', HTMLElement);
const log = find('[role=log]', HTMLElement, panel);
const input = find('input', HTMLInputElement, panel);
const button = find('button', HTMLButtonElement, panel);
/** @type {WebSocket} */
let socket;

/** @param {ChatMessage} message */
function bubble({ from, text }) {
  const line = document.createElement('p');
  line.dataset.testid = 'chat-message';
  line.append(textElement('strong', `${from}:`), ` ${text}`);
  return line;
}

/** @param {MessageEvent<string | ArrayBuffer>} event */
function receive({ data }) {
  if (typeof data !== 'string') {
    find('[data-receipt]', HTMLElement).textContent =
      `Message ${new DataView(data).getUint16(1)} delivered`;
    return;
  }
  /** @type {unknown} */
  const parsed = JSON.parse(data);
  const frame = /** @type {Frame} */ (parsed);
  if (frame.type === 'history')
    log.replaceChildren(...frame.messages.map(bubble));
  else if (frame.type === 'message') log.append(bubble(frame));
  else announce(frame.error);
  log.scrollTop = log.scrollHeight;
}

function connect() {
  socket = new WebSocket(
    `ws://${location.host}/api/chat/${panel.dataset.room ?? ''}`,
  );
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('message', receive);
  socket.addEventListener('open', () => {
    showConnection(true);
    button.disabled = false;
  });
  socket.addEventListener('close', () => {
    showConnection(false);
    button.disabled = true;
    setTimeout(connect, RECONNECT_AFTER);
  });
}

onHydrate(() => {
  connect();
  panel.addEventListener('submit', () => {
    socket.send(JSON.stringify({ type: 'message', text: input.value }));
    input.value = '';
  });
});
