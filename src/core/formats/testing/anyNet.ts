import fc from 'fast-check';
import { arcKey } from '../../net/schema.ts';

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', 'normal', 'atomic', 'a"b\\', '1'));
const name = text.filter(Boolean);
// JSON has no negative zero, and a net no use for one.
const number = fc.oneof(fc.nat(2), fc.double({ noNaN: true, noDefaultInfinity: true })).map((x) => x + 0);
const amount = fc.oneof(number, text);
const amounts = fc.array(amount, { maxLength: 3 });
const record = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const named = (item) => fc.uniqueArray(item, { selector: ({ name }) => name, maxLength: 5 });
const point = record({ x: number, y: number });
const drawing = { x: number, y: number, labelOffset: point };

const DELAYS = {
  immediate: {},
  exponential: { rate: amount },
  deterministic: { value: amount },
  erlang: { stages: amount, rate: amount },
  hyperexponential: { probabilities: amounts, rates: amounts },
  'phase-type': { initial: amounts, generator: fc.array(amounts, { maxLength: 3 }) },
  uniform: { min: amount, max: amount },
  normal: { mean: amount, sd: amount },
  lognormal: { mu: amount, sigma: amount },
  gamma: { shape: amount, rate: amount },
  weibull: { shape: amount, scale: amount },
};
const delay = fc.oneof(...Object.entries(DELAYS).map(([type, rest]) => record({ type: fc.constant(type), ...rest })));
const memory = fc.constantFrom('enabling', 'age', 'resample', 'repeat');
const slider = { min: number, max: number, step: number, scale: fc.constantFrom('linear', 'log') };

const withoutArcs = record({
  name: text,
  description: text,
  firing: fc.constantFrom('atomic', 'three-phase'),
  untimed: fc.boolean(),
  parameters: named(record({ name, value: number }, slider)),
  places: named(record({ name, tokens: amount }, { capacity: amount, ...drawing })),
  transitions: named(
    record(
      { name, delay, servers: amount, weight: amount, priority: amount, memory },
      { guard: text, rotation: number, ...drawing },
    ),
  ),
  measures: named(record({ name, expression: text })),
  notes: fc.array(record({ text, x: number, y: number }), { maxLength: 2 }),
  scenarios: named(record({ name, parameters: fc.constant([]) })),
}).filter(({ places, transitions }) => !places.some((p) => transitions.some((t) => t.name === p.name)));

/** Any document that the editor can hold, faulty expressions included. */
export const anyNet = withoutArcs.chain((net) => {
  const ends = net.places.flatMap(({ name: place }) =>
    net.transitions.flatMap(({ name: transition }) => [
      { from: place, to: transition, type: 'normal' },
      { from: place, to: transition, type: 'inhibitor' },
      { from: transition, to: place, type: 'normal' },
    ]),
  );
  if (!ends.length) return fc.constant({ ...net, arcs: [] });
  const rest = record({ multiplicity: amount, points: fc.array(point, { maxLength: 2 }) }, { labelOffset: point });
  const arc = fc.tuple(fc.constantFrom(...ends), rest).map((parts) => Object.assign({}, ...parts));
  return fc.uniqueArray(arc, { selector: arcKey }).map((arcs) => ({ ...net, arcs }));
});
