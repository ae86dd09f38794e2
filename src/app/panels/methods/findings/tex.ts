import { toTex } from '../../../../core/net/expressions/write.ts';

export const numberTex = (value: number) => toTex({ type: 'number', value, start: 0, end: 0 });
export const nameTex = (name: string) => toTex({ type: 'parameter', name, start: 0, end: 0 });

/** Of a number that may be far beyond floating point. */
export function powerTex(log10: number): string {
  if (!Number.isFinite(log10)) return log10 > 0 ? '\\infty' : '0';
  if (Math.abs(log10) < 4) return numberTex(10 ** log10);
  const exponent = Math.floor(log10);
  return `${numberTex(10 ** (log10 - exponent))} \\cdot 10^{${exponent}}`;
}
