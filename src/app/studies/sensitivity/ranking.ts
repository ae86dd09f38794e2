import { mainAmount } from '../../../core/net/edits/mainAmount.ts';
import { quoteName } from '../../../core/net/expressions/syntax.ts';
import type { Net } from '../../../core/net/schema.ts';
import type { SensitivityEntry } from '../../../core/studies/sensitivity/sensitivity.ts';
import { formatNumber } from '../../../core/text.ts';

export type Quantity = 'elasticity' | 'derivative';

/** This share of the greatest entry is rounding error, and would show as a number where there is no effect. */
const NOISE = 1e-13;

export const labelOf = ({ kind, name, byFactor }: Pick<SensitivityEntry, 'kind' | 'name' | 'byFactor'>) =>
  kind === 'parameter' ? name : `${byFactor ? 'speed' : kind} of ${name}`;

export const signed = (value: number, digits?: number) =>
  (value > 0 ? '+' : value < 0 ? '−' : '') + formatNumber(Math.abs(value), digits);

export function ranked(entries: SensitivityEntry[], quantity: Quantity): SensitivityEntry[] {
  const [elasticities, derivatives] = (['elasticity', 'derivative'] as const).map(
    (key) => NOISE * entries.reduce((most, entry) => Math.max(most, Math.abs(entry[key])), 0),
  );
  const isNoise = ({ elasticity, derivative }: SensitivityEntry) =>
    Math.abs(elasticity) < elasticities && Math.abs(derivative) < derivatives;
  return entries
    .map((entry) => (isNoise(entry) ? { ...entry, elasticity: 0, derivative: 0 } : entry))
    .sort((a, b) => Math.abs(b[quantity]) - Math.abs(a[quantity]));
}

/** One row an entry, but a parameter that does nothing but set one rate or weight shares that one's row. */
export function rowsOf(entries: SensitivityEntry[], net: Net): (SensitivityEntry & { label: string })[] {
  const amounts = new Map(net.transitions.map((node) => [node.name, String(mainAmount(node)?.value).trim()]));
  const parameters = entries.filter(({ kind }) => kind === 'parameter');
  const twinOf = ({ kind, name, derivative }: SensitivityEntry) =>
    parameters.find(
      (parameter) =>
        kind !== 'parameter' &&
        amounts.get(name) === quoteName(parameter.name) &&
        Math.abs(parameter.derivative - derivative) <= 1e-6 * Math.abs(derivative),
    );
  const merged = new Set(entries.map(twinOf));
  return entries
    .filter((entry) => !merged.has(entry))
    .map((entry) => ({ ...entry, label: [twinOf(entry)?.name, labelOf(entry)].filter(Boolean).join(', ') }));
}

/** What is written on each transition. */
export function notesOf(entries: SensitivityEntry[], quantity: Quantity) {
  const ofNodes = entries.filter(({ kind }) => kind !== 'parameter');
  const greatest = Math.abs(ofNodes[0]?.[quantity]) || 1;
  return new Map(
    ofNodes.map((entry) => [entry.name, { text: signed(entry[quantity], 3), share: entry[quantity] / greatest }]),
  );
}
