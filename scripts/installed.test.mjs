// Installs Semiflow as its users do. The install from git is of the last commit.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';

const home = mkdtempSync(join(tmpdir(), 'semiflow-'));
after(() => rmSync(home, { recursive: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** Two tokens on a ring of two single servers with rates 1 and 2, whose throughput is 6/7. */
const RING = {
  format: 'semiflow',
  version: 1,
  places: [{ name: 'a', tokens: 2 }, { name: 'b' }],
  transitions: [1, 2].map((rate) => ({ name: `t${rate}`, delay: { type: 'exponential', rate } })),
  arcs: ['a', 't1', 'b', 't2'].map((from, at, all) => ({ from, to: all[(at + 1) % 4] })),
};

const SCRIPT = `import { check, readNet, solve } from 'semiflow';
const { net } = readNet(${JSON.stringify(JSON.stringify(RING))});
console.log(Number((await solve(net)).transitions.t1.value).toFixed(6), (await check(net)).live);
// @ts-expect-error
export const misuse = () => solve(net, { time: 'soon' });
`;

const SOURCES = {
  tarball: () => join(home, run('.', 'npm', 'pack', '--silent', '--pack-destination', home).trim()),
  git: () => `git+${pathToFileURL('.')}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
};

for (const [kind, source] of Object.entries(SOURCES)) {
  test(`installed from ${kind}`, async (context) => {
    const folder = join(home, kind);
    mkdirSync(folder);
    run(folder, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', source());
    writeFileSync(join(folder, 'ring.json'), JSON.stringify(RING));
    const semiflow = (...args) => JSON.parse(run(folder, 'npx', '--no', '--', 'semiflow', ...args, '--json'));
    const throughput = (...flags) => semiflow('solve', 'ring.json', ...flags).transitions.t1;

    await context.test('it brings only what the bundle leaves out', () => {
      const packages = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
      assert.deepEqual(packages.sort(), ['@resvg', 'glpk.js', 'pako', 'semiflow']);
    });

    await context.test('it solves by a chain, a linear program and simulation', () => {
      assert.ok(Math.abs(throughput().value - 6 / 7) < 1e-9);
      assert.ok(Math.abs(throughput('--method', 'bounds-lp').upper - 1) < 1e-6);
      assert.ok(Math.abs(throughput('--method', 'simulation', '--precision', '0.001').value - 6 / 7) < 0.005);
    });

    await context.test('its threads load', () => {
      // The command line does their work itself when they fail, so its answers would not tell.
      const thread = `new Worker('./node_modules/semiflow/dist/cli/farmThread.js')
        .on('message', function () { console.log('answered'); this.terminate(); })
        .postMessage({ id: 1, method: 'simulation', job: {} })`;
      assert.equal(
        run(folder, 'node', '-e', `const { Worker } = require('node:worker_threads'); ${thread}`),
        'answered\n',
      );
    });

    await context.test('it lays out and draws a PNG', () => {
      assert.deepEqual(semiflow('convert', 'ring.json', 'ring.png', '--results').warnings, []);
      assert.equal(readFileSync(join(folder, 'ring.png')).toString('latin1', 1, 4), 'PNG');
    });

    await context.test('its library runs, and has types that need nothing else', () => {
      for (const name of ['grade.mjs', 'grade.mts']) writeFileSync(join(folder, name), SCRIPT);
      assert.equal(run(folder, 'node', 'grade.mjs'), '0.857143 true\n');
      run(folder, resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'grade.mts');
    });

    await context.test('it serves the editor', async () => {
      const server = spawn(join(folder, 'node_modules/.bin/semiflow'), ['--port', '0', '--json'], { cwd: folder });
      try {
        const { url } = JSON.parse(await once(server.stdout, 'data'));
        const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text());
        for (const file of [script, 'offline.js']) assert.equal((await fetch(new URL(file, url))).status, 200);
      } finally {
        server.kill();
      }
    });
  });
}
