/** WebKitGTK, the engine of Safari as Linux has it, through its WebDriver. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { firstFile, onPath, type Browser } from './browser.ts';
import { eventually } from './eventually.ts';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const ENTER = '\uE007';

function find(program: string): string {
  const found = firstFile(onPath(program));
  if (found) return found;
  throw new Error(
    `${program} is not on PATH. This step needs Linux; on Debian or Ubuntu, install webkit2gtk-driver and xvfb.`,
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode. */
function displayOf(xvfb: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    xvfb.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
    xvfb.once('error', reject);
    xvfb.once('exit', (code) => reject(new Error(`Xvfb ended with ${code}.`)));
  });
}

async function send(url: string, body?: object, method = body && 'POST') {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (response.ok) return value;
  throw new Error(`WebKit: ${value.error}: ${value.message}`);
}

async function startSession(driver: string, proxy: string) {
  await eventually(() => send(`${driver}/status`));
  const { sessionId, capabilities } = await send(`${driver}/session`, {
    capabilities: {
      alwaysMatch: {
        proxy: {
          proxyType: 'manual',
          httpProxy: proxy,
          sslProxy: proxy,
          noProxy: ['127.0.0.1'],
        },
      },
    },
  });
  const session = `${driver}/session/${sessionId}`;
  await send(`${session}/window/rect`, { width: 1366, height: 900 });
  return { session, version: `WebKitGTK ${capabilities.browserVersion}` };
}

export async function openWebKit(proxyPort: number): Promise<Browser> {
  const [driverProgram, xvfbProgram] = ['WebKitWebDriver', 'Xvfb'].map(find);
  const proxy = `127.0.0.1:${proxyPort}`;
  const port = await freePort();
  const xvfb = spawn(
    xvfbProgram,
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const driver = spawn(driverProgram, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: await displayOf(xvfb),
      GDK_BACKEND: 'x11',
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      http_proxy: `http://${proxy}`,
      https_proxy: `http://${proxy}`,
      no_proxy: '127.0.0.1',
    },
  });
  function stop(): void {
    driver.kill();
    xvfb.kill();
  }
  process.once('exit', stop);

  const { session, version } = await startSession(
    `http://127.0.0.1:${port}`,
    proxy,
  ).catch((error: unknown) => {
    stop();
    throw error;
  });
  async function element(value: string): Promise<string> {
    const query = { using: 'css selector', value };
    const found = await send(`${session}/element`, query);
    return `${session}/element/${found[ELEMENT]}`;
  }

  return {
    version,
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (expression) =>
      send(`${session}/execute/sync`, {
        script: `return ${expression}`,
        args: [],
      }),
    click: async (selector) => send(`${await element(selector)}/click`, {}),
    type: async (selector, text) =>
      send(`${await element(selector)}/value`, {
        text: text.replaceAll('\n', ENTER),
      }),
    screenshot: () => send(`${session}/screenshot`),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  };
}
