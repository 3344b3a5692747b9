/** An installed Firefox. Playwright drives only its own build, so Puppeteer does. */
import { homedir } from 'node:os';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { firstFile, onPath, type Browser } from './browser.ts';

function usualPlaces(): string[] {
  const { env, platform } = process;
  if (platform === 'win32') {
    return [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA]
      .filter((folder) => folder !== undefined)
      .map((folder) => path.join(folder, 'Mozilla Firefox', 'firefox.exe'))
      .concat(onPath('firefox.exe'));
  }
  const applications = platform === 'darwin' ? ['/', homedir()] : [];
  return applications
    .map((top) =>
      path.join(top, 'Applications/Firefox.app/Contents/MacOS/firefox'),
    )
    .concat(onPath('firefox', 'firefox-esr'));
}

function findFirefox(): string {
  const named = process.env.SUREFOOT_FIREFOX;
  const found = firstFile(named ? [named] : usualPlaces());
  if (found) return found;
  throw new Error(
    named
      ? `SUREFOOT_FIREFOX names ${named}, which is not a file. Set it to the full path of Firefox's program.`
      : 'Firefox was not found. Install it, or set SUREFOOT_FIREFOX to the full path of its program.',
  );
}

const NO_BACKGROUND_TRAFFIC = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.update.enabled': false,
  'browser.search.update': false,
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.dns.disabled': true,
  'network.http.speculative-parallel-limit': 0,
  'network.prefetch-next': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

export async function openFirefox(proxyPort: number): Promise<Browser> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: { width: 1366, height: 800 },
    env: {
      ...process.env,
      MOZ_CRASHREPORTER_DISABLE: '1',
      // Without it, a released Firefox ignores `services.settings.server`.
      MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
    },
    extraPrefsFirefox: {
      ...NO_BACKGROUND_TRAFFIC,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
    },
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}
