import type { Amount, Transition } from '../../../../core/net/schema.ts';
import { constantOf, reciprocal } from '../../../ui/fields/amounts.ts';
import { AmountField } from '../AmountField.tsx';
import type { Targets } from '../targets.ts';

const rateOf = ({ delay }: Transition) => (delay.type === 'exponential' ? delay.rate : 1);

function setRate({ delay }: Transition, rate: Amount = 1): void {
  if (delay.type === 'exponential') delay.rate = rate;
}

/** The mean of a plain rate is a plain number: 1.11111, not 1/0.9. */
function meanOf(transition: Transition): Amount {
  const mean = reciprocal(rateOf(transition));
  const value = typeof mean === 'string' ? constantOf(mean) : undefined;
  return value === undefined ? mean : Number(value.toPrecision(6));
}

export function RateFields({ targets }: { targets: Targets<Transition> }) {
  const shared = { targets, reads: 'marking', width: 'half', placeholder: '1' } as const;
  return (
    <>
      <AmountField
        {...shared}
        label="Rate"
        hint="Firings of one server per unit of time"
        path="delay.rate"
        read={rateOf}
        write={setRate}
      />
      <AmountField
        {...shared}
        label="Mean delay"
        hint="1 / rate"
        read={meanOf}
        exact={(transition) => reciprocal(rateOf(transition))}
        write={(draft, mean = 1) => setRate(draft, reciprocal(mean))}
      />
    </>
  );
}
