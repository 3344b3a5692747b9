/** Where a system may have Chromium, Chrome or Edge. */
import path from 'node:path';

/** Headless shells come first, as they start in about half the time. */
const NAMES_ON_PATH = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
  'microsoft-edge',
  'microsoft-edge-stable',
  'msedge.exe',
];

function within(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) =>
    folders.flatMap((folder) => (folder ? path.join(folder, name) : [])),
  );
}

/** The installers for Windows and macOS put nothing on PATH. */
function usualPlaces(platform: string, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'win32') {
    return within(
      [env.LOCALAPPDATA, env.ProgramFiles, env['ProgramFiles(x86)']],
      [
        'Google/Chrome/Application/chrome.exe',
        'Chromium/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ],
    );
  }
  if (platform === 'darwin') {
    return within(
      ['/Applications', env.HOME && path.join(env.HOME, 'Applications')],
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
        (name) => `${name}.app/Contents/MacOS/${name}`,
      ),
    );
  }
  return [];
}

/** The places to look in, the best first. */
export function installedBrowsers(
  platform: string = process.platform,
  env: NodeJS.ProcessEnv = process.env,
): string[] {
  return [
    ...within(env.PATH?.split(path.delimiter) ?? [], NAMES_ON_PATH),
    ...usualPlaces(platform, env),
  ];
}
