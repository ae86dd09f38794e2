// The constraints that tie a transition's activity to the mean marking (Chiola, Anglano, Campos, Colom and Silva).
// Each is the mean of an inequality that holds in every tangible marking. Variable p is the mean marking of place p.
import type { Model } from '../../../net/model.ts';
import type { Sum } from '../../../numerics/lp/certified.ts';
import type { Interval } from '../intervals.ts';
import type { Enabling } from './enabling.ts';
import type { Ledger } from './ledger.ts';

export interface Setting {
  model: Model;
  tokens: Interval[];
  ledger: Ledger;
}

/** A variable for the probability that the transitions, which have one enabling condition, are enabled. */
export function enabledShare(names: string[], enabling: Enabling, setting: Setting): number {
  const { model, tokens, ledger } = setting;
  const enabled = activity('enabled', names, enabling, 1, setting);
  for (const [p, ceiling] of enabling.ceilings) {
    const { upper } = tokens[p];
    if (upper <= ceiling || upper === Infinity) continue;
    const terms: Sum = [
      [p, 1],
      [enabled, upper - ceiling],
    ];
    ledger.require('blocking', [...names, model.places[p].name], terms, { upper });
  }
  return enabled;
}

/** A variable for the mean number of clocks that each of them runs, where that may be more than one. */
export function busyClocks(names: string[], enabling: Enabling, enabled: number, setting: Setting): number {
  const { clocks } = enabling;
  const busy = activity('busy', names, enabling, clocks, setting);
  setting.ledger.require(
    'servers',
    names,
    [
      [busy, 1],
      [enabled, -1],
    ],
    { lower: 0 },
  );
  if (clocks < Infinity)
    setting.ledger.require(
      'servers',
      names,
      [
        [busy, 1],
        [enabled, -clocks],
      ],
      { upper: 0 },
    );
  return busy;
}

/** The mean of min(`most`, enabling degree), which is 0 while the transitions are not enabled. */
function activity(kind: 'enabled' | 'busy', names: string[], enabling: Enabling, most: number, setting: Setting) {
  const { model, ledger } = setting;
  const active = ledger.variable(kind, names);
  if (most < Infinity) ledger.require('servers', names, [[active, 1]], { upper: most });
  for (const [p, count] of enabling.needs) {
    ledger.require(
      'little',
      [...names, model.places[p].name],
      [
        [p, 1],
        [active, -count],
      ],
      { lower: 0 },
    );
  }
  requireActivity(names, [[active, 1]], enabling, most, setting);
  return active;
}

/**
 * Tokens force activity: it falls short of `most` by no more than the sum of what each place can withhold, and a place
 * near its bound withholds little. For an immediate transition `active` is empty, as it is never enabled while time passes.
 */
export function requireActivity(
  names: string[],
  active: Sum,
  enabling: Enabling,
  most: number,
  setting: Setting,
): void {
  const { model, tokens, ledger } = setting;
  const needs = [...enabling.needs].filter(([p, count]) => tokens[p].lower < count * most);
  const ceilings = [...enabling.ceilings].filter(([p, ceiling]) => tokens[p].upper > ceiling);
  if (!enabling.isPlain || (most === Infinity && (needs.length !== 1 || ceilings.length))) return;
  const terms = [...active];
  let lower = needs.length === 1 ? 0 : most * (1 - needs.length);
  for (const [p, count] of needs) {
    const span = tokens[p].upper - count + 1;
    // The steepest line from `count - 1` tokens that stays below the clocks which this place allows.
    const slope = most === Infinity ? 1 / count : Math.min(most / span, most > 1 ? 1 / count : 1);
    if (span <= 0 || slope === 0) return;
    terms.push([p, -slope]);
    lower -= slope * (count - 1);
  }
  for (const [p, ceiling] of ceilings) terms.push([p, most / (ceiling + 1)]);
  const places = [...needs, ...ceilings].map(([p]) => model.places[p].name);
  ledger.require(needs.length + ceilings.length > 1 ? 'synchronisation' : 'little', [...names, ...places], terms, {
    lower,
  });
}
