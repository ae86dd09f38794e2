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

/** One token goes round so many nodes, drawn in rows that wind back and forth, with inhibitor arcs between the rows. */
export function winding(count, { drawn = true } = {}) {
  const columns = 2 * Math.round(Math.sqrt(count / 2));
  const name = (index) => `${index % 2 ? 't' : 'p'}${index % count}`;
  const all = Array.from({ length: count }, (_, index) => index);
  const spot = (index) => {
    const [row, along] = [Math.floor(index / columns), index % columns];
    return drawn && { x: 100 * (row % 2 ? columns - 1 - along : along), y: 100 * row };
  };
  const below = (index) => index + 2 * (columns - (index % columns)) - 1;
  const places = all.filter((index) => index % 2 === 0);
  return JSON.stringify({
    format: 'semiflow',
    version: 1,
    parameters: [{ name: 'arrival', value: 0.9, min: 0.1, max: 2, step: 0.01 }],
    places: places.map((index) => ({ name: name(index), tokens: Number(!index), ...spot(index) })),
    transitions: places.map((index) => ({ ...timed(name(index + 1), index % 10 ? 1 : 'arrival'), ...spot(index + 1) })),
    arcs: [
      ...all.map((index) => ({ from: name(index), to: name(index + 1) })),
      ...places
        .filter((index) => below(index) < count)
        .map((index) => ({ from: name(index), to: name(below(index)), type: 'inhibitor' })),
    ],
  });
}
