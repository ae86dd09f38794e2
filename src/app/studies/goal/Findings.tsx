import type { Finding } from '../../../core/studies/goal/goal.ts';
import type { Span } from '../../../core/studies/sweep/sweepRange.ts';
import { Button } from '../../ui/Button.tsx';
import { type Datum, writeDatum } from '../../ui/charts/marks.tsx';
import { formatShort } from '../../ui/numbers/formatShort.ts';
import { type Knob, turnKnobs } from '../frame/knobs.ts';
import './Findings.css';

/** Of exact results, an optimum is found to about this many digits, and a root to more. */
const DIGITS = 6;

interface FindingsProps {
  findings: Finding[];
  data: ReadonlyMap<number, Datum>;
  knob: Knob;
  span: Span;
  isCurrent: boolean;
}

function headingOf({ kind, at: [{ x }] }: Finding, { name }: Knob, { from, to }: Span): string {
  const range = `from ${formatShort(from)} to ${formatShort(to)}`;
  return {
    meets: 'The target is met at',
    passes: 'It steps over the target between',
    nearest: `No ${name} ${range} was found to meet the target. Nearest:`,
    best: x === from || x === to ? 'Best at the end of the range:' : `Best ${range}:`,
    flat: `It is the same for every ${name} ${range}, as at`,
  }[kind];
}

export function Findings({ findings, data, knob, span, isCurrent }: FindingsProps) {
  const reason = [...data.values()].find((datum) => datum.reason)?.reason ?? 'The method gives only bounds.';
  return (
    <div className="study-aside goal-findings" role="status" aria-label="Answer">
      {!findings.length && (
        <p>
          No value of {knob.name} gives a number. {reason}
        </p>
      )}
      {findings.map((finding, index) => (
        <div key={finding.at[0].x}>
          {(index === 0 || finding.kind === 'passes' || findings[index - 1].kind === 'passes') && (
            <p className="muted">{headingOf(finding, knob, span)}</p>
          )}
          {finding.at.map(({ x }) => {
            const isExact = data.get(x)?.kind === 'exact';
            const value = knob.whole ? x : Number(x.toPrecision(isExact ? DIGITS : 3));
            const setting = `${knob.name} ${isExact || knob.whole ? '=' : '≈'} ${formatShort(value)}`;
            return (
              <div key={x} className="goal-finding">
                <strong>{setting}</strong>
                <span className="muted">gives {writeDatum(data.get(x) ?? {})}</span>
                <Button
                  aria-label={`Set ${setting}`}
                  disabled={!isCurrent || knob.value === value}
                  onClick={() => turnKnobs([knob], [value])}
                >
                  Set
                </Button>
              </div>
            );
          })}
        </div>
      ))}
    </div>
  );
}
