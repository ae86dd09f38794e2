import { useState } from 'react';
import type { Amount, Delay, Transition } from '../../../../core/net/schema.ts';
import { currentNet } from '../../../store/document.ts';
import { Button } from '../../../ui/Button.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../../ui/onDemand.tsx';
import { Popover } from '../../../ui/Popover.tsx';
import { AmountField } from '../AmountField.tsx';
import { ChoiceField } from '../ChoiceField.tsx';
import { common, type Targets } from '../targets.ts';
import { Density } from './Density.tsx';
import { abridged, DELAY_NAMES, PLAIN_FIELDS } from './delayTypes.ts';
import { RateFields } from './RateFields.tsx';
import { StageTable } from './StageTable.tsx';
import { switchType } from './switchType.ts';
import './delay.css';

const FitForm = onDemand(async () => (await import('./FitForm.tsx')).FitForm);

export function DelayFields({ targets }: { targets: Targets<Transition> }) {
  /** By transition, the last delay that it had of each type, newest first. */
  const [setAside] = useState(() => new Map<string, Delay[]>());
  const { items } = targets;
  const type = common(items.map(({ delay }) => delay.type));
  const { delay } = items[0];
  const isShared = common(items.map((item) => JSON.stringify(item.delay))) !== undefined;
  const setDelay = (next: Delay) => targets.update((draft) => Object.assign(draft, { delay: next }));

  const choose = (chosen: Delay['type']) => {
    for (const { name, delay } of items) {
      setAside.set(name, [delay, ...(setAside.get(name) ?? []).filter((earlier) => earlier.type !== delay.type)]);
    }
    const net = currentNet();
    targets.update((draft) => {
      draft.delay = switchType(chosen, setAside.get(draft.name) ?? [], net);
    });
  };

  const fields = (type && PLAIN_FIELDS[type]) ?? [];
  const isStaged = delay.type === 'hyperexponential' || delay.type === 'phase-type';
  return (
    <>
      <ChoiceField label="Delay" options={DELAY_NAMES} value={type} onChange={choose}>
        <Popover
          label="Fit a phase-type delay"
          trigger={<Button title="Fit a phase-type delay to a mean and variance">Fit…</Button>}
        >
          <ErrorBoundary name="The fit">
            <FitForm from={delay} onFit={setDelay} />
          </ErrorBoundary>
        </Popover>
      </ChoiceField>
      {type === 'exponential' && <RateFields targets={targets} />}
      {fields.map(([key, label, hint]) => {
        const exact = (item: Transition) => Reflect.get(item.delay, key) as Amount;
        return (
          <AmountField<Transition>
            key={`${type} ${key}`}
            {...{ targets, label, hint, exact }}
            path={`delay.${key}`}
            width={fields.length > 1 ? 'half' : undefined}
            placeholder="1"
            read={(item) => abridged(exact(item))}
            write={(draft, amount = 1) => Object.assign(draft.delay, { [key]: amount })}
          />
        );
      })}
      {isStaged && isShared && <StageTable {...{ targets, delay }} onChange={setDelay} />}
      {isStaged && type && !isShared && (
        <p className="muted inspector-hint">Their stages differ. Select one to edit them.</p>
      )}
      {isShared && type !== 'immediate' && <Density delay={delay} />}
    </>
  );
}
