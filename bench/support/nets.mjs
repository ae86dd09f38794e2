import { readFileSync } from 'node:fs';

const timed = (name, rate) => ({ name, delay: { type: 'exponential', rate } });
const path = ['arrive', 'first', 'pass', 'second', 'leave'];

/** Two queues in a row under heavy load, which mix far more slowly than Kanban. */
export const tandem = (N) =>
  JSON.stringify({
    format: 'semiflow',
    version: 1,
    parameters: [
      { name: 'N', value: N, min: 1, max: 100, step: 1 },
      { name: 'arrival', value: 0.9, min: 0.1, max: 2, step: 0.01 },
    ],
    places: ['first', 'second'].map((name) => ({ name, capacity: 'N' })),
    transitions: [timed('arrive', 'arrival'), timed('pass', 1), timed('leave', 1.1)],
    arcs: path.slice(1).map((to, index) => ({ from: path[index], to })),
  });

export function kanban(N) {
  const net = JSON.parse(readFileSync('src/examples/kanban.json', 'utf8'));
  net.parameters.find(({ name }) => name === 'N').value = N;
  return JSON.stringify(net);
}
