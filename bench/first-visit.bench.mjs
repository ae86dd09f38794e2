import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { withPage } from './support/page.mjs';

export default async function* measures() {
  const paths = new Set();
  const onRequest = (request) => paths.add(new URL(request.url()).pathname);
  const scripts = await withPage({ onRequest }, () => [...paths].filter((path) => path.endsWith('.js')));
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/site${path}`)).length, 0);
  const label = `Gzipped JavaScript before the first solved net, ${scripts.length} files`;
  yield { label, value: bytes / 1000, unit: 'kB', target: 300 };
}
