import * as v from 'valibot';

export const FORMAT_VERSION = 1;

const finite = v.pipe(v.number('must be a number'), v.finite('must be a finite number'));
const text = v.string('must be text');
const name = v.pipe(text, v.nonEmpty('must not be empty'));
const amount = v.union([finite, v.string()], 'must be a number or an expression in quotes');
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'must be a list');
const optionalList = <Item extends v.GenericSchema>(item: Item) => v.optional(list(item), () => []);
const record = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.object(entries, (issue) => (issue.received === 'undefined' ? 'is missing' : 'must be an object'));
const oneOf = <const Options extends readonly string[]>(options: Options) =>
  v.picklist(options, `must be one of ${options.join(', ')}`);

const point = record({ x: finite, y: finite });
/** A node's `x` and `y` are its centre. `labelOffset` leads from there to the centre of its label. */
const drawing = { x: v.optional(finite), y: v.optional(finite), labelOffset: v.optional(point) };

const delays = [
  record({ type: v.literal('immediate') }),
  record({ type: v.literal('exponential'), rate: amount }),
  record({ type: v.literal('deterministic'), value: amount }),
  record({ type: v.literal('erlang'), stages: amount, rate: amount }),
  record({ type: v.literal('hyperexponential'), probabilities: list(amount), rates: list(amount) }),
  record({ type: v.literal('phase-type'), initial: list(amount), generator: list(list(amount)) }),
  record({ type: v.literal('uniform'), min: amount, max: amount }),
  record({ type: v.literal('normal'), mean: amount, sd: amount }),
  record({ type: v.literal('lognormal'), mu: amount, sigma: amount }),
  record({ type: v.literal('gamma'), shape: amount, rate: amount }),
  record({ type: v.literal('weibull'), shape: amount, scale: amount }),
] as const;
const delayTypes = delays.map((delay) => delay.entries.type.literal);

const parameter = record({
  name,
  value: finite,
  min: v.optional(finite),
  max: v.optional(finite),
  step: v.optional(finite),
  scale: v.optional(oneOf(['linear', 'log'])),
});

const place = record({ name, tokens: v.optional(amount, 0), capacity: v.optional(amount), ...drawing });

const transition = record({
  name,
  delay: v.variant('type', delays, `must name a delay: ${delayTypes.join(', ')}`),
  servers: v.optional(amount, 1),
  guard: v.optional(text),
  weight: v.optional(amount, 1),
  priority: v.optional(amount, 1),
  memory: v.optional(oneOf(['enabling', 'age', 'resample', 'repeat']), 'enabling'),
  /** Degrees clockwise; at 0 the bar stands upright. */
  rotation: v.optional(finite),
  ...drawing,
});

const bend = v.union(
  [
    point,
    v.pipe(
      v.strictTuple([finite, finite]),
      v.transform(([x, y]) => ({ x, y })),
    ),
  ],
  'must be a point such as {"x": 0, "y": 0}',
);

const arc = record({
  from: name,
  to: name,
  multiplicity: v.optional(amount, 1),
  type: v.optional(oneOf(['normal', 'inhibitor']), 'normal'),
  points: optionalList(bend),
  labelOffset: v.optional(point),
});

/** `x` and `y` are the note's top left corner. */
const note = record({ text, x: finite, y: finite });

/** Pinned values of the parameters. One that is left out has its present value. */
const scenario = record({ name, parameters: optionalList(record({ name, value: finite })) });

export const netSchema = record({
  name: v.optional(text, ''),
  description: v.optional(text, ''),
  firing: v.optional(oneOf(['atomic', 'three-phase']), 'atomic'),
  /** Delays, weights and priorities are ignored: the net has behaviour, but no performance. */
  untimed: v.optional(v.boolean('must be true or false')),
  parameters: optionalList(parameter),
  places: list(place),
  transitions: list(transition),
  arcs: list(arc),
  measures: optionalList(record({ name, expression: text })),
  notes: optionalList(note),
  scenarios: optionalList(scenario),
});

/** A net as written, with defaults left out. */
export type NetInput = v.InferInput<typeof netSchema>;
/** The document, with defaults filled in. Its expressions are still text, and may be faulty. */
export type Net = v.InferOutput<typeof netSchema>;
export type Place = Net['places'][number];
export type Transition = Net['transitions'][number];
export type Arc = Net['arcs'][number];
export type Parameter = Net['parameters'][number];
export type Measure = Net['measures'][number];
export type Note = Net['notes'][number];
export type Scenario = Net['scenarios'][number];
export type Delay = Transition['delay'];
export type Memory = Transition['memory'];
export type Point = v.InferOutput<typeof point>;
/** A number, or an expression that gives one. */
export type Amount = number | string;

/** Tells arcs apart: a net has at most one arc of each type from one node to another. */
export function arcKey(arc: Pick<Arc, 'from' | 'to' | 'type'>): string {
  return JSON.stringify([arc.from, arc.to, arc.type]);
}

export function emptyNet(): Net {
  return v.parse(netSchema, { places: [], transitions: [], arcs: [] });
}

export function plainArc(from: string, to: string, multiplicity: Amount = 1): Arc {
  return { from, to, multiplicity, type: 'normal', points: [] };
}
