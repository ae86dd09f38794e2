import { useState } from 'react';
import type { Amount, Delay, Transition } from '../../../core/net/schema.ts';
import { constantOf, reciprocal } from '../../ui/fields/amounts.ts';
import { Segmented } from '../../ui/Segmented.tsx';
import { AmountField } from './AmountField.tsx';
import { common, type Targets, useProblems } from './targets.ts';

type Props = { targets: Targets<Transition> };

const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);

export function DelayFields({ targets }: Props) {
  // Trying another type and coming back finds the delay as it was.
  const [setAside] = useState(() => new Map<string, Delay[]>());
  const earlier = ({ name }: Transition) => setAside.get(name) ?? [];
  const type = common(targets.items.map(({ delay }) => delay.type));
  const [first] = targets.items;
  const types = new Set<Delay['type']>(['exponential', 'immediate', ...(type ? [type] : [])]);
  if (targets.items.length === 1) for (const delay of earlier(first)) types.add(delay.type);

  const choose = (chosen: Delay['type']) => {
    for (const item of targets.items) {
      setAside.set(item.name, [item.delay, ...earlier(item).filter((delay) => delay.type !== item.delay.type)]);
    }
    const fresh: Delay = chosen === 'immediate' ? { type: chosen } : { type: 'exponential', rate: 1 };
    targets.update((draft) => {
      if (draft.delay.type !== chosen) draft.delay = earlier(draft).find((delay) => delay.type === chosen) ?? fresh;
    });
  };

  const options = [...types].map((value) => ({ value, label: capitalised(value) }));
  return (
    <>
      <Segmented label="Delay" options={options} value={type} onChange={choose} />
      {type === 'exponential' ? <RateFields targets={targets} /> : <DelaySummary targets={targets} />}
    </>
  );
}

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

function RateFields({ targets }: Props) {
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

/** A delay that has no editor is shown as the file gives it. */
function DelaySummary({ targets }: Props) {
  const problems = useProblems(targets).filter(({ field }) => field.startsWith('delay.'));
  const { type, ...fields } = targets.items[0].delay;
  if (type === 'immediate' || targets.items.length > 1) return null;
  const written = (value: unknown): string =>
    Array.isArray(value) ? `[${value.map(written).join(', ')}]` : String(value);
  return (
    <>
      <dl className="delay-summary">
        {Object.entries(fields).map(([name, value]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>
              <code>{written(value)}</code>
            </dd>
          </div>
        ))}
      </dl>
      {problems.map(({ field, message }) => (
        <p key={field + message} className="field-problem">
          {message}
        </p>
      ))}
    </>
  );
}
