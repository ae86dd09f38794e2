/** Never rounds a chance to a certainty. */
export function chanceText(chance: number): string {
  if (chance < 0.001) return '< 0.1 %';
  if (chance < 1 && chance > 0.999) return '> 99.9 %';
  return `${Number((100 * chance).toFixed(1))} %`;
}
