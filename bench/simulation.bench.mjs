import { median } from './support/median.mjs';
import { kanban } from './support/nets.mjs';
import { importCore } from './support/sources.mjs';

const RUNS = 3;
const FIRINGS = { whole: 1e7, steps: 2e6 };

/** Stations in a ring, with two tokens each. */
function ring(stations, delayOf) {
  const indices = [...Array(stations).keys()];
  return {
    places: indices.map((at) => ({ name: `p${at}`, tokens: 2 })),
    transitions: indices.map((at) => ({ name: `t${at}`, delay: delayOf(1 + (at % 5) / 10) })),
    arcs: indices.flatMap((at) => [
      { from: `p${at}`, to: `t${at}` },
      { from: `t${at}`, to: `p${(at + 1) % stations}` },
    ]),
  };
}

/** Processor time for each firing; `work` returns how many it made. */
async function nanoseconds(work) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const before = process.cpuUsage();
    const firings = await work();
    const { user, system } = process.cpuUsage(before);
    times.push((1000 * (user + system)) / firings);
  }
  return median(times);
}

export default async function* measures() {
  const { simulation, Stepper, Task, Workspace, requireModel, restoreNet } = await importCore([
    'methods/simulation/simulation.ts',
    'methods/simulation/stepper.ts',
    'methods/workspace.ts',
    'net/compile.ts',
    'net/restore.ts',
    'task.ts',
  ]);
  const modelOf = (net) => requireModel(restoreNet(net).net);

  const model = modelOf(JSON.parse(kanban(4)));
  const whole = async () => {
    const question = { precision: 1e-6, maxFirings: FIRINGS.whole };
    const solution = await simulation.run(model, question, { task: new Task(), workspace: new Workspace() });
    return solution.explanation.simulation.firings;
  };
  const label = 'Kanban N=4 on one core, whole method: time a firing';
  yield { label, value: await nanoseconds(whole), unit: 'ns', target: 200 };

  const delays = {
    exponential: (mean) => ({ type: 'exponential', rate: 1 / mean }),
    uniform: (mean) => ({ type: 'uniform', min: 0, max: 2 * mean }),
  };
  for (const [name, delayOf] of Object.entries(delays)) {
    for (const stations of [10, 100, 1000, 10_000]) {
      const stepper = new Stepper(modelOf(ring(stations, delayOf)), 1);
      const value = await nanoseconds(() => !stepper.advanceTo(Infinity, FIRINGS.steps) && FIRINGS.steps);
      yield { label: `Ring of ${stations} ${name} stations: time a firing`, value, unit: 'ns' };
    }
  }
}
