import * as v from 'valibot';
import { SemiflowError } from '../errors.ts';
import { listNames } from '../text.ts';
import { type Amount, type Arc, arcKey, type Net, netSchema, type Scenario } from './schema.ts';

export interface OpenedNet {
  net: Net;
  /** What was dropped or merged on the way in. */
  notices: string[];
}

/** The one door into the document: files, paste and storage all pass here. */
export function restoreNet(data: unknown): OpenedNet {
  const parsed = v.safeParse(netSchema, data, { abortEarly: true });
  if (!parsed.success) throw new SemiflowError('invalid-file', describeIssue(parsed.issues[0]));
  const net = parsed.output;
  const notices: string[] = [];
  const ignored = [...unknownKeys(data, net, '')];
  if (ignored.length) notices.push(`Ignored what Semiflow does not know: ${listNames(ignored)}.`);
  requireUnique([...net.places, ...net.transitions], 'places or transitions');
  requireUnique(net.parameters, 'parameters');
  requireUnique(net.measures, 'measures');
  requireUnique(net.scenarios, 'scenarios');
  requireSoundArcs(net);
  return { net: { ...net, arcs: mergeEqualArcs(net.arcs, notices), scenarios: soundScenarios(net, notices) }, notices };
}

function soundScenarios(net: Net, notices: string[]): Scenario[] {
  const known = new Set(net.parameters.map(({ name }) => name));
  return net.scenarios.map(({ name, parameters }) => {
    requireUnique(parameters, `parameters of the scenario "${name}"`);
    const unknown = parameters.flatMap((pinned) => (known.has(pinned.name) ? [] : pinned.name));
    if (unknown.length) notices.push(`Ignored what is no parameter in the scenario ${name}: ${listNames(unknown)}.`);
    return { name, parameters: parameters.filter((pinned) => known.has(pinned.name)) };
  });
}

function describeIssue(issue: v.BaseIssue<unknown>): string {
  let path = '';
  let owner = '';
  for (const { key, value } of issue.path ?? []) {
    path += typeof key === 'number' ? `[${key}]` : `${path && '.'}${String(key)}`;
    if (v.is(v.object({ name: v.string() }), value) && value.name) owner = ` (in "${value.name}")`;
  }
  const found = issue.received === 'undefined' ? '' : `, but is ${issue.received.slice(0, 40)}`;
  return `${path || 'The net'}${owner} ${issue.message}${found}.`;
}

/** A misspelt key would otherwise fall back to its default unnoticed. */
function* unknownKeys(written: unknown, kept: unknown, path: string): Generator<string> {
  if (!isObject(written) || !isObject(kept) || Array.isArray(written) !== Array.isArray(kept)) return;
  for (const [key, value] of Object.entries(written)) {
    const inner = Array.isArray(written) ? `${path}[${key}]` : `${path}${path && '.'}${key}`;
    if (Object.hasOwn(kept, key)) yield* unknownKeys(value, kept[key], inner);
    else if (value !== undefined) yield inner;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function requireUnique(items: { name: string }[], kind: string): void {
  const seen = new Set<string>();
  for (const { name } of items) {
    if (seen.has(name)) throw new SemiflowError('invalid-file', `Two ${kind} are named "${name}".`);
    seen.add(name);
  }
}

function requireSoundArcs(net: Net): void {
  const kinds = new Map<string, string>();
  for (const { name } of net.places) kinds.set(name, 'place');
  for (const { name } of net.transitions) kinds.set(name, 'transition');
  net.arcs.forEach(({ from, to, type }, index) => {
    const refuse = (reason: string) => {
      throw new SemiflowError('invalid-file', `arcs[${index}], from "${from}" to "${to}": ${reason}.`);
    };
    for (const end of [from, to]) if (!kinds.has(end)) refuse(`no place or transition is named "${end}"`);
    if (kinds.get(from) === kinds.get(to)) refuse(`an arc cannot join two ${kinds.get(from)}s`);
    if (type === 'inhibitor' && kinds.get(from) !== 'place') refuse('an inhibitor arc must start at a place');
  });
}

function mergeEqualArcs(arcs: Arc[], notices: string[]): Arc[] {
  const merged = new Map<string, Arc>();
  for (const arc of arcs) {
    const twin = merged.get(arcKey(arc));
    if (!twin) {
      merged.set(arcKey(arc), arc);
      continue;
    }
    twin.multiplicity = (arc.type === 'inhibitor' ? lesser : sum)(twin.multiplicity, arc.multiplicity);
    notices.push(`Merged two arcs from "${arc.from}" to "${arc.to}" into one of multiplicity ${twin.multiplicity}.`);
  }
  return [...merged.values()];
}

const sum = (a: Amount, b: Amount) => (typeof a === 'number' && typeof b === 'number' ? a + b : `(${a}) + (${b})`);
const lesser = (a: Amount, b: Amount) =>
  typeof a === 'number' && typeof b === 'number' ? Math.min(a, b) : `min((${a}), (${b}))`;
