import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/findBrowser.mjs';

const port = Number(process.env.SEMIFLOW_TEST_PORT ?? 4230);

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    // It would fetch the whole site in every test, and hide requests from routes. The offline tests allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: {
    command: `npm run build && node dist/cli/semiflow.js open --no-browser --port ${port}`,
    wait: { stdout: new RegExp(`127\\.0\\.0\\.1:${port}/`) },
    timeout: 180_000,
  },
});
