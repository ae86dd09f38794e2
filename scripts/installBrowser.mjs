// Installs a browser for the tests unless there is one: Playwright's own, or failing that Debian's.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './findBrowser.mjs';

const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
const installers = ['npx playwright install --no-shell chromium'];
if (process.platform === 'linux') {
  installers.push(
    `${sudo}apt-get update; ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-dejavu-core`,
  );
}

for (const installer of installers) {
  if (findBrowser()) break;
  console.log(`No browser found. Trying: ${installer}`);
  spawnSync(installer, { shell: true, stdio: 'inherit', timeout: 15 * 60_000 });
}

if (!findBrowser()) {
  console.error('Could not install a browser. Install Chromium or Chrome, or give its path in SEMIFLOW_BROWSER.');
  process.exit(1);
}
