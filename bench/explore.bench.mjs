import { median } from './support/median.mjs';
import { kanban } from './support/nets.mjs';
import { importCore } from './support/sources.mjs';

const EDGES = { 3: 446_400, 5: 24_460_016 };
const NO_LIMITS = { maxStates: Infinity, maxMemory: Infinity };

export default async function* measures() {
  const { Explorer, FiringRule, Task, requireModel, restoreNet } = await importCore([
    'net/compile.ts',
    'net/restore.ts',
    'states/explorer.ts',
    'states/firingRule.ts',
    'task.ts',
  ]);

  async function perEdge(N, runs) {
    const rule = new FiringRule(requireModel(restoreNet(JSON.parse(kanban(N))).net));
    const times = [];
    for (let run = 0; run < runs; run++) {
      const before = process.cpuUsage();
      const { start, size } = await new Explorer(rule).explore(NO_LIMITS, new Task());
      const { user, system } = process.cpuUsage(before);
      if (start[size] !== EDGES[N]) throw new Error(`Kanban N=${N} has ${EDGES[N]} edges, not ${start[size]}.`);
      times.push((1000 * (user + system)) / EDGES[N]);
    }
    return { label: `Kanban N=${N}: processor time an edge, median of ${runs}`, value: median(times), unit: 'ns' };
  }

  // With many runs the median is of warm code. Compiling would make the small net look dear, and the growth small.
  const small = await perEdge(3, 15);
  yield small;
  const large = await perEdge(5, 3);
  yield large;
  yield { label: 'Growth of that time from N=3 to N=5', value: large.value / small.value, unit: '×', target: 2 };
}
