import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/findBrowser.mjs';
import { SEMIFLOW } from './command.mjs';

export const SOLVED = '.results[data-freshness="current"] .results-standing';

/** Runs in the page, and notes when it first holds a solved net. */
function noteFirstSolved(selector) {
  new MutationObserver((_, observer) => {
    if (!document.querySelector(selector)) return;
    window.firstSolved = performance.now();
    observer.disconnect();
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

/** Lends a page of the production build once it shows a solved net: that of the `file` text, or a first visit's. */
export async function withPage({ file, onRequest = () => {} }, use) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const server = spawn(process.execPath, [SEMIFLOW, 'open', '--port', '0', '--json'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(server.stdout, 'data');
    // The offline copy is made once, in the background, and would disturb what is timed.
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
    page.on('request', onRequest);
    await page.route('**/opened-file', (route) => route.fulfill({ body: file }));
    await page.addInitScript(noteFirstSolved, SOLVED);
    await page.goto(JSON.parse(line).url + (file ? '?file=Bench.json' : ''));
    await page.locator(SOLVED).waitFor();
    return await use(page);
  } finally {
    server.kill();
    await browser.close();
  }
}
