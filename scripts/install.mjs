// Installs the packages of the lock file unless they are there already. It runs before any of them can be imported.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

const least = readJson('package.json').engines.node.replace('>=', '');
if (process.versions.node.localeCompare(least, 'en', { numeric: true }) < 0) {
  console.error(`Semiflow needs Node ${least} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const INSTALLED = 'node_modules/.package-lock.json';
const installed = existsSync(INSTALLED) ? readJson(INSTALLED).packages : {};
const isLacking = ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version;

if (Object.entries(readJson('package-lock.json').packages).some(isLacking)) {
  console.log('Installing packages…');
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', { shell: true, stdio: 'inherit' });
  process.exit(status ?? 1);
}
