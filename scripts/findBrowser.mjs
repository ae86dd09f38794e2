import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const FIREFOX_APPLICATIONS = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

function find(variable, paths) {
  const setting = process.env[variable];
  if (setting && !existsSync(setting)) throw new Error(`${variable} is ${setting}, but there is no such file.`);
  return setting || paths.find((path) => existsSync(path));
}

/** The path of a Chromium for tests and benchmarks: the one in SEMIFLOW_BROWSER, else one that is installed. */
export const findBrowser = () =>
  find('SEMIFLOW_BROWSER', [chromium.executablePath(), ...onPath(COMMANDS), ...APPLICATIONS]);

/** The path of a Firefox, if there is one: that in SEMIFLOW_FIREFOX, else one that is installed. */
export const findFirefox = () =>
  find('SEMIFLOW_FIREFOX', [...onPath(['firefox-esr', 'firefox']), ...FIREFOX_APPLICATIONS]);
