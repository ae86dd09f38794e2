import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';
import { CONTENT_SECURITY_POLICY } from '../src/cli/server/policy.ts';

const SERVICE_WORKER = 'src/offline/serviceWorker.ts';
/** A browser that runs the site takes the WOFF2 fonts. */
const NEVER_LOADED = /\.(woff|ttf)$/;

/** Only in the build: the development server works with inline scripts and styles. */
export const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
};

/** Writes the service worker, with the list of all that was built. */
export const offline: Plugin = {
  name: 'offline',
  apply: 'build',
  async writeBundle({ dir = '' }, bundle) {
    const assets = readdirSync(join(dir, 'assets')).map((name) => `assets/${name}`);
    const unhashed = readdirSync('public');
    const files = [...unhashed, ...assets.filter((name) => !NEVER_LOADED.test(name))].sort();
    const hash = createHash('sha256').update(files.join());
    for (const name of ['index.html', ...unhashed]) hash.update(readFileSync(join(dir, name)));
    const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
    const build = { version: hash.digest('hex').slice(0, 16), entry, files };
    const { code } = await transformWithOxc(readFileSync(SERVICE_WORKER, 'utf8'), SERVICE_WORKER);
    writeFileSync(join(dir, 'offline.js'), `const BUILD = ${JSON.stringify(build)};\n${code}`);
  },
};
