// The operational linear program (Haddad and Moreaux, section 4.2). Its constraints hold on every run, and so in the
// long run of a net with several terminal classes too.
import type { Model } from '../../../net/model.ts';
import { isTimed } from '../../../net/model.ts';
import type { Sum } from '../../../numerics/lp/certified.ts';
import type { Task } from '../../../task.ts';
import type { Interval } from '../intervals.ts';
import { busyClocks, enabledShare, requireActivity, type Setting } from './activity.ts';
import { type Enabling, type Enablings, enablingsOf } from './enabling.ts';
import { Ledger, type LpConstraint, times } from './ledger.ts';
import { serviceTimes } from './serviceTime.ts';

/** A place that the structure does not bound. Its flow balance says only that no more leaves than comes. */
export interface OpenPlace {
  name: string;
  balance: LpConstraint;
  inflow: Sum;
  /** The least rate at which tokens leave once they have piled up. */
  drain: number;
}

export interface OperationalProgram {
  /** Variable p is the mean marking of place p. */
  ledger: Ledger;
  /** By transition: one term, or none if it never fires. */
  throughputs: Sum[];
  open: OpenPlace[];
}

export async function operationalProgram(model: Model, task: Task): Promise<OperationalProgram> {
  const enablings = await enablingsOf(model, task);
  const { tokens, transitions } = enablings;
  const ledger = new Ledger();
  model.places.forEach(({ name }, p) => {
    ledger.require('place-bound', [name], [[ledger.variable('tokens', [name]), 1]], tokens[p]);
  });
  const service = serviceTimes(model, enablings);
  const throughputs = throughputsOf(transitions, service, { model, tokens, ledger });

  const changes = tokens.map((): Sum[number][] => []);
  const flows = tokens.map((): Sum[number][] => []);
  transitions.forEach(({ effect, variableEffects }, t) => {
    if (!throughputs[t].length) return;
    const nodes = [model.transitions[t].name];
    for (const part of [effect, ...variableEffects].filter(({ size }) => size > 0)) {
      const firings = ledger.variable('firings', nodes);
      const rate: Sum = part === effect ? throughputs[t] : [[ledger.variable('flow', nodes), 1]];
      for (const [p, change] of part) {
        changes[p].push([firings, -change]);
        flows[p].push(...times(rate, change));
      }
    }
  });
  const open = model.places.flatMap(({ name, tokens: initial }, p): OpenPlace[] => {
    ledger.require('state-equation', [name], [[p, 1], ...changes[p]], { lower: initial, upper: initial });
    const isBounded = tokens[p].upper < Infinity;
    const balance = ledger.require('flow-balance', [name], flows[p], { lower: 0, upper: isBounded ? 0 : Infinity });
    const inflow = flows[p].filter(([, a]) => a > 0);
    return isBounded ? [] : [{ name, balance, inflow, drain: drainOf(p, enablings, service, throughputs) }];
  });
  return { ledger, throughputs, open };
}

/** Transitions with the same enabling condition, where it is known; each of the others alone. */
function twinsOf(transitions: Enabling[], { net, transitions: fields }: Model): number[][] {
  const groups = new Map<string, number[]>();
  transitions.forEach(({ needs, ceilings, clocks }, t) => {
    const { inputs, outputs, inhibitors, weight, guard } = fields[t];
    const quantities = [weight, ...[...inputs, ...outputs, ...inhibitors].map(({ multiplicity }) => multiplicity)];
    const sorted = [needs, ceilings].map((limits) => [...limits].sort(([a], [b]) => a - b));
    const condition = guard && guard.constant === undefined ? net.transitions[t].guard : '';
    const key = JSON.stringify(quantities.some(({ constant }) => constant === undefined) ? t : [sorted, condition]);
    if (clocks > 0 && !groups.get(key)?.push(t)) groups.set(key, [t]);
  });
  return [...groups.values()];
}

function throughputsOf(transitions: Enabling[], service: Interval[], setting: Setting): Sum[] {
  const { model, ledger } = setting;
  const throughputs = transitions.map((): Sum => []);
  const namesOf = (group: number[]) => group.map((t) => model.transitions[t].name);
  for (const twins of twinsOf(transitions, model)) {
    const immediates = twins.filter((t) => !isTimed(model.transitions[t]));
    if (immediates.length) {
      // Only those of the highest priority ever fire.
      const highest = Math.max(...immediates.map((t) => model.transitions[t].priority));
      const firing = immediates.filter((t) => model.transitions[t].priority === highest);
      const unit = ledger.variable('throughput', namesOf(firing));
      for (const t of firing) throughputs[t] = [[unit, model.transitions[t].weight.constant ?? 1]];
      requireActivity(namesOf(firing), [], transitions[firing[0]], 1, setting);
      continue;
    }
    const enabled = enabledShare(namesOf(twins), transitions[twins[0]], setting);
    for (const clocks of new Set(twins.map((t) => transitions[t].clocks))) {
      const peers = twins.filter((t) => transitions[t].clocks === clocks);
      const busy = clocks === 1 ? enabled : busyClocks(namesOf(peers), transitions[peers[0]], enabled, setting);
      for (const t of peers) throughputs[t] = throughputOf(namesOf([t]), busy, service[t], ledger);
    }
  }
  return throughputs;
}

function throughputOf(nodes: string[], busy: number, { lower, upper }: Interval, ledger: Ledger): Sum {
  if (lower === upper && lower > 0) return [[busy, 1 / lower]];
  const throughput = ledger.variable('throughput', nodes);
  if (lower > 0)
    ledger.require(
      'service-time',
      nodes,
      [
        [busy, 1],
        [throughput, -lower],
      ],
      { lower: 0 },
    );
  if (upper < Infinity)
    ledger.require(
      'service-time',
      nodes,
      [
        [busy, 1],
        [throughput, -upper],
      ],
      { upper: 0 },
    );
  return [[throughput, 1]];
}

/** Counts the timed transitions that wait for this place alone. */
function drainOf(place: number, { transitions, tokens }: Enablings, service: Interval[], throughputs: Sum[]): number {
  return transitions.reduce((sum, { isPlain, needs, ceilings, effect, variableEffects, clocks }, t) => {
    const waitsForOthers =
      [...needs].some(([p, count]) => p !== place && tokens[p].lower < count * clocks) ||
      [...ceilings].some(([p, ceiling]) => tokens[p].upper > ceiling);
    const taken = -(effect.get(place) ?? 0);
    const drains = isPlain && !waitsForOthers && !variableEffects.length && taken > 0 && throughputs[t].length > 0;
    return drains && service[t].upper < Infinity ? sum + (taken * clocks) / service[t].upper : sum;
  }, 0);
}
