import fc from 'fast-check';
import { restoreNet } from '../net/restore.ts';

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });
const speed = fc.integer({ min: 2, max: 40 }).map((tenths) => tenths / 10);

const transition = (places) => {
  const place = fc.nat(places - 1);
  return fc.record({
    immediate: fc.nat(2).map((roll) => roll === 0),
    moves: fc.array(fc.tuple(place, place), { minLength: 1, maxLength: 2 }),
    flush: sometimes(fc.constant(true), 10),
    inhibitor: sometimes(fc.tuple(place, fc.integer({ min: 1, max: 3 })), 5),
    guard: sometimes(fc.tuple(place, place), 7),
    reads: sometimes(fc.tuple(place, fc.nat(1)), 4),
    speed,
    parameter: fc.constantFrom('a', 'b', '1'),
    servers: fc.constantFrom(1, 1, 2, 'infinite'),
    priority: fc.constantFrom(1, 1, 2),
  });
};

/**
 * Small bounded nets of exponential and immediate transitions that use every feature of the firing rule.
 * Their rates and weights depend on the parameters `a` and `b`. Some die, have several fates, or hold a timeless trap.
 */
export const randomGspn = fc.integer({ min: 2, max: 5 }).chain((count) =>
  fc
    .record({
      tokens: fc.array(fc.nat(2), { minLength: count, maxLength: count }),
      room: fc.array(sometimes(fc.nat(2), 4), { minLength: count, maxLength: count }),
      ring: fc.array(sometimes(fc.constant('gap'), 6), { minLength: count, maxLength: count }),
      extra: fc.array(transition(count), { minLength: 1, maxLength: 6 }),
      a: speed,
      b: speed,
    })
    .map(toNet),
);

function toNet({ tokens, room, ring, extra, a, b }) {
  const circuit = ring.flatMap((gap, p) =>
    gap ? [] : [{ moves: [[p, (p + 1) % ring.length]], speed: 1 + p / 2, parameter: p % 2 ? 'a' : 'b' }],
  );
  const arcs = [];
  const transitions = [...circuit, ...extra].map((t, index) => {
    const name = `t${index}`;
    for (const [from, to] of t.flush ? t.moves.slice(0, 1) : t.moves) {
      const multiplicity = t.flush ? `#p${from}` : 1;
      arcs.push({ from: `p${from}`, to: name, multiplicity }, { from: name, to: `p${to}`, multiplicity });
    }
    if (t.inhibitor)
      arcs.push({ from: `p${t.inhibitor[0]}`, to: name, type: 'inhibitor', multiplicity: t.inhibitor[1] });
    const value = `${t.speed} * ${t.parameter}${t.reads ? ` * (#p${t.reads[0]} + ${t.reads[1]})` : ''}`;
    return {
      name,
      guard: t.flush ? `#p${t.moves[0][0]} > 0` : t.guard && `#p${t.guard[0]} <= #p${t.guard[1]} + 1`,
      ...(t.immediate
        ? { delay: { type: 'immediate' }, weight: value, priority: t.priority }
        : { delay: { type: 'exponential', rate: value }, servers: t.servers }),
    };
  });
  const places = tokens.map((count, p) => {
    const held = count + Number(p === 0);
    return { name: `p${p}`, tokens: held, capacity: room[p] === undefined ? undefined : held + room[p] + 1 };
  });
  const parameters = Object.entries({ a, b }).map(([name, value]) => ({ name, value }));
  return restoreNet({ parameters, places, transitions, arcs }).net;
}
