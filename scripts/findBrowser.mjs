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

/** The path of a Chromium for tests and benchmarks: the one in SEMIFLOW_BROWSER, else one that is installed. */
export function findBrowser() {
  const setting = process.env.SEMIFLOW_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`SEMIFLOW_BROWSER is ${setting}, but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return setting || [chromium.executablePath(), ...onPath, ...APPLICATIONS].find((path) => existsSync(path));
}
