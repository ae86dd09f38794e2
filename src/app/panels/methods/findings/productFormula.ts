import type { ProductFormExplanation } from '../../../../core/methods/exact/closedForms/productForm/explanation.ts';
import { nameTex, numberTex } from './tex.ts';

type Factor = ProductFormExplanation['factors'][number];

const countTex = (place: string) => `m_{${nameTex(place)}}`;

/** One factor of π(m): a power, over the product of the speeds with 1, 2, … tokens. Nothing when it is always 1. */
export function factorTex({ places, factor, speed }: Factor): string | undefined {
  const count = places.map(countTex).join(' + ');
  const base = numberTex(factor);
  const power = base === '1' ? undefined : `{${base.includes('cdot') ? `(${base})` : base}}^{${count}}`;
  const over = (denominator: string) => `\\dfrac{${power ?? 1}}{${denominator}}`;
  if (speed === 'proportional') return over(`${places.length > 1 ? `(${count})` : count}!`);
  if (speed.every((each) => each === 1)) return power;
  const isServers = speed.every((each, at) => each === at + 1);
  const term = isServers ? `\\min(k, ${speed.length})` : `s_{${nameTex(places[0])}}(k)`;
  return over(`\\prod_{k=1}^{${count}} ${term}`);
}

/** The speeds that `factorTex` only names. */
export function speedTex({ places, speed }: Factor): string | undefined {
  if (speed === 'proportional' || speed.every((each) => each === 1)) return undefined;
  if (speed.every((each, at) => each === at + 1)) return undefined;
  const listed = speed.length > 6 ? speed.slice(0, 6) : [...speed, speed[speed.length - 1]];
  return `s_{${nameTex(places[0])}} = ${listed.map(numberTex).join(', ')}, \\ldots`;
}
