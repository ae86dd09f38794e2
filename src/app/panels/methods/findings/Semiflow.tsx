import type { NamedSemiflow } from '../../../../core/methods/bounds/nameSemiflow.ts';
import { formatNumber } from '../../../../core/text.ts';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { semiflowWords } from '../found.ts';
import { cycleFindingsOf, Facts } from './parts.tsx';

export function SlowestSemiflow({ semiflow }: { semiflow: NamedSemiflow }) {
  return (
    <>
      <p>
        The bottleneck is <b>{semiflowWords(semiflow, 12)}</b>.
      </p>
      <Facts
        facts={[
          ['Its work in a cycle', formatNumber(semiflow.work)],
          ['Its tokens', formatShort(semiflow.tokens, 6)],
          ['So a cycle takes at least', formatNumber(semiflow.cycleTime)],
        ]}
      />
    </>
  );
}

export const Semiflow = cycleFindingsOf('bounds-semiflow', ({ found: { bottleneck, longestCycle } }) => (
  <>
    <SlowestSemiflow semiflow={bottleneck} />
    {longestCycle !== undefined && (
      <p>With all work done in sequence it takes {formatNumber(longestCycle)}, and never longer.</p>
    )}
  </>
));
