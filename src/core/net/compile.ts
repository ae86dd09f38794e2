import { SemiflowError } from '../errors.ts';
import { bindDelay } from './binding/bindDelay.ts';
import { Binder, type Field } from './binding/binder.ts';
import { bindMeasure } from './binding/bindMeasure.ts';
import { ANY, COUNT, NON_NEGATIVE, POSITIVE_COUNT, type Range } from './binding/ranges.ts';
import type { Model, ModelPlace, ModelTransition } from './model.ts';
import type { Problem, Subject } from './problems.ts';
import { type Arc, arcKey, type Net, type Place, type Transition } from './schema.ts';

export interface Compiled {
  /** Absent when a place, transition or arc is faulty. A faulty measure is only left out. */
  model: Model | undefined;
  problems: Problem[];
}

export function compileNet(net: Net): Compiled {
  const binder = new Binder(net);
  const places = net.places.map((place) => bindPlace(place, binder));
  const transitions = net.transitions.map((transition) => bindTransition(transition, binder));
  for (const arc of net.arcs) attachArc(arc, transitions, binder);
  const sound = binder.problems.length === 0;
  const measures = net.measures.flatMap((measure) => bindMeasure(measure, binder) ?? []);
  const model = sound ? { net, parameters: binder.parameters, places, transitions, measures } : undefined;
  return { model, problems: binder.problems };
}

/** The model of a net that has no problem at all. */
export function requireModel(net: Net): Model {
  const { model, problems } = compileNet(net);
  if (model && !problems.length) return model;
  throw problemsError(problems);
}

export function problemsError(problems: Problem[]): SemiflowError {
  const nodes = new Set(problems.flatMap((problem) => problem.subject.nodes));
  const messages = problems.slice(0, 10).map((problem) => problem.message);
  return new SemiflowError('invalid-net', messages.join('\n'), [...nodes]);
}

/** The same net with other values for some of its parameters. */
export function withParameters(net: Net, values: ReadonlyMap<string, number>): Net {
  for (const name of values.keys()) {
    if (!net.parameters.some((parameter) => parameter.name === name)) {
      const known = net.parameters.map((parameter) => parameter.name).join(', ') || 'none';
      throw new SemiflowError('invalid-net', `No parameter is named ${name}. The net has: ${known}.`);
    }
  }
  return { ...net, parameters: net.parameters.map((old) => ({ ...old, value: values.get(old.name) ?? old.value })) };
}

const nodeSubject = (kind: Subject['kind'], name: string): Subject => ({ kind, key: name, title: name, nodes: [name] });

function bindPlace(place: Place, binder: Binder): ModelPlace {
  const subject = nodeSubject('place', place.name);
  const tokensField: Field = { subject, path: 'tokens', noun: 'token count', range: COUNT };
  const tokens = binder.number(place.tokens, tokensField);
  const capacity =
    place.capacity === undefined
      ? Infinity
      : binder.number(place.capacity, { subject, path: 'capacity', noun: 'capacity', range: COUNT });
  if (tokens > capacity) binder.report(tokensField, `it is ${tokens}, which is above the capacity, ${capacity}`);
  return { name: place.name, tokens, capacity };
}

function bindTransition(transition: Transition, binder: Binder): ModelTransition {
  const { name, guard, servers, memory } = transition;
  const subject = nodeSubject('transition', name);
  const field = (path: string, range: Range, noun = path): Field => ({ subject, path, noun, range });
  return {
    name,
    delay: bindDelay(transition.delay, subject, binder),
    servers:
      servers === 'infinite' ? Infinity : binder.number(servers, field('servers', POSITIVE_COUNT, 'server count')),
    guard: guard?.trim() ? binder.quantity(guard, { ...field('guard', ANY), reads: 'marking' }) : undefined,
    weight: binder.quantity(transition.weight, { ...field('weight', NON_NEGATIVE), reads: 'marking' }),
    priority: binder.number(transition.priority, field('priority', ANY)),
    memory,
    inputs: [],
    outputs: [],
    inhibitors: [],
  };
}

function attachArc(arc: Arc, transitions: ModelTransition[], binder: Binder): void {
  const { from, to, type } = arc;
  const subject: Subject = { kind: 'arc', key: arcKey(arc), title: `the arc from ${from} to ${to}`, nodes: [from, to] };
  const field: Field = { subject, path: 'multiplicity', noun: 'multiplicity', range: COUNT, reads: 'marking' };
  const leavesPlace = binder.places.has(from);
  const place = binder.places.get(leavesPlace ? from : to);
  const transition = binder.transitions.get(leavesPlace ? to : from);
  if (place === undefined || transition === undefined) {
    binder.report({ subject, path: 'to', noun: 'ends' }, 'they must be a place and a transition');
    return;
  }
  const side = type === 'inhibitor' ? 'inhibitors' : leavesPlace ? 'inputs' : 'outputs';
  transitions[transition][side].push({ place, multiplicity: binder.quantity(arc.multiplicity, field) });
}
