import { formatNumber } from '../../../core/text.ts';
import { formatShort } from '../../ui/numbers/formatShort.ts';

/** How a result differs from its pinned value: in percent, as a factor when that is large, or outright from 0. */
export function formatChange(now: number | undefined, pinned: number | undefined): string {
  if (now === undefined || pinned === undefined) return '';
  if (now === pinned) return '0 %';
  if (!Number.isFinite(now - pinned)) return `was ${formatNumber(pinned, 2)}`;
  const sign = now > pinned ? '+' : '−';
  if (pinned === 0) return sign + formatNumber(Math.abs(now), 2);
  const percent = Math.abs((100 * (now - pinned)) / pinned);
  if (percent < 0.05) return percent < 1e-5 ? '0 %' : '≈ 0 %';
  if (percent >= 999.5) return `× ${formatShort(now / pinned, 2)}`;
  // A fall to next to nothing must not read as a fall to nothing.
  if (now / pinned > 0 && now / pinned < 0.005) return `÷ ${formatShort(pinned / now, 2)}`;
  return `${sign}${percent.toFixed(percent < 9.95 ? 1 : 0)} %`;
}
