import { readFileSync } from 'node:fs';
import { createServer } from 'vite';
import { wat } from '../scripts/watPlugin.mjs';
import { median } from './support/median.mjs';

const RUNS = 9;
const TRANSITIONS = 400;

/** A ring of single servers with 200 more places across it: 1,000 nodes. */
function markedGraph({ netOf, exp }) {
  const ends = Array.from({ length: TRANSITIONS }, (_, t) => ({ pre: [`p${t}`], post: [`p${(t + 1) % TRANSITIONS}`] }));
  const places = Object.fromEntries(ends.map((_, p) => [`p${p}`, p % 10 ? 0 : 1]));
  for (let chord = 0; chord < 200; chord++) {
    places[`c${chord}`] = 1 + (chord % 3);
    ends[(chord * 37) % TRANSITIONS].post.push(`c${chord}`);
    ends[(chord * 151 + 7) % TRANSITIONS].pre.push(`c${chord}`);
  }
  const flows = ends.map(({ pre, post }, t) => [`t${t}`, [`${pre.join(' ')} -> ${post.join(' ')}`, exp(1 + (t % 7))]]);
  return netOf({ places, transitions: Object.fromEntries(flows) });
}

/** Times the engine in this process, as a worker runs it: starting Node would be most of the time otherwise. */
export default async function* measures() {
  const server = await createServer({
    configFile: false,
    logLevel: 'error',
    plugins: [wat()],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const load = (path) => server.ssrLoadModule(`/src/core/${path}.ts`);
    const [testing, { methods }, { restoreNet }, { withParameters }] = await Promise.all(
      ['testing/nets', 'methods/list', 'net/restore', 'net/compile'].map(load),
    );
    const bounds = methods.filter(({ kind }) => kind === 'bounds');
    await Promise.all(bounds.map((method) => method.load()));
    const time = async (net, ids) => {
      const [context, start, usage] = [testing.freshContext(), performance.now(), process.cpuUsage()];
      for (const method of ids) await testing.solveNet(net, { method }, context);
      const { user, system } = process.cpuUsage(usage);
      return { elapsed: performance.now() - start, processor: (user + system) / 1000 };
    };
    async function* timed(what, net, ids, target) {
      const runs = [];
      for (let run = 0; run < RUNS; run++) runs.push(await time(net, ids));
      yield { label: `${what}, median of ${RUNS}`, value: median(runs.map((run) => run.elapsed)), unit: 'ms', target };
      yield { label: `${what}, processor time`, value: median(runs.map((run) => run.processor)), unit: 'ms' };
    }

    const { net } = restoreNet(JSON.parse(readFileSync('src/examples/kanban.json', 'utf8')));
    const kanban = withParameters(net, new Map([['N', 1000]]));
    const { elapsed } = await time(kanban, ['bounds-semiflow']);
    yield { label: 'Kanban N=1000: first range, loading the solver', value: elapsed, unit: 'ms', target: 200 };
    // Kanban is not safe.
    const ids = bounds.map(({ id }) => id).filter((id) => id !== 'bounds-circuits');
    yield* timed('Kanban N=1000: all five methods', kanban, ids, 200);
    yield* timed('1,000-node marked graph: bounds-semiflow', markedGraph(testing), ['bounds-semiflow'], 1000);
  } finally {
    await server.close();
  }
}
