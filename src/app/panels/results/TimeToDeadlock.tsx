import type { Kind, Solution } from '../../../core/methods/solution.ts';
import { ChangeValue } from '../../studies/scenarios/ChangeValue.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { ExplainButton } from '../explain/ExplainButton.tsx';

type Deadlock = NonNullable<Solution['timeToDeadlock']>;

interface TimeToDeadlockProps {
  now: Deadlock;
  /** Present while results are set against a pin. */
  pinned: Partial<Deadlock> | undefined;
  kind: Kind;
}

/** Offered unasked when the net can die, since its long run then says little. */
export function TimeToDeadlock({ now, pinned, kind }: TimeToDeadlockProps) {
  const row = (key: keyof Deadlock, name: string, expression: string) => (
    <li className="measure" data-name={name}>
      <div className="measure-caption">
        <span>{name}</span>
        <code className="muted">{expression}</code>
      </div>
      <div className="measure-value">
        <EstimateValue estimate={{ value: now[key] }} kind={kind} />
        {pinned && <ChangeValue now={{ value: now[key] }} pinned={{ value: pinned[key] }} />}
        <ExplainButton kind="measure" name={name} aspect={key === 'mean' ? 'deadlockTime' : 'deadlockChance'} />
      </div>
    </li>
  );
  return (
    <section className="result-section" aria-label="Deadlock">
      <header>
        <h3 className="caption">The net can die</h3>
      </header>
      <ul>
        {row('mean', 'Mean time to deadlock', 'T{deadlock}')}
        {now.mean === Infinity && row('probability', 'Probability of deadlock', 'F{deadlock}')}
      </ul>
    </section>
  );
}
