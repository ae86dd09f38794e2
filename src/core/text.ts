/** "a, b and c", cut after `most` names. */
export function listNames(names: readonly string[], most = 6): string {
  if (names.length > most) return `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** A whole number with its thousands apart: 454,475. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 state", "2,016 states". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** A result to a fixed number of significant digits, trailing zeros kept so that columns align. */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0) return '0';
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '-∞';
  const size = Math.abs(Number(value.toPrecision(digits)));
  if (size < 1e-4 || size >= 10 ** digits) return value.toExponential(digits - 1).replace('e+', 'e');
  return value.toPrecision(digits);
}
