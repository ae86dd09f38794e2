import { useEffect } from 'react';
import { chooseMethod, useMethodChoice } from '../../store/methodChoice.ts';
import { useTrials } from '../../store/trials.ts';

/** Picks the method of Results and of all studies. Those known not to apply cannot be picked. */
export function MethodSelect({ label }: { label: string }) {
  const methods = useTrials((state) => state.methods);
  const trials = useTrials((state) => state.trials);
  const method = useMethodChoice((choice) => choice.method);
  useEffect(
    () => void import('../../workers/trials/structuralTrials.ts').then((all) => all.startStructuralTrials()),
    [],
  );
  const isRefused = (id: string) => id !== method && trials.get(id)?.isCurrent && !!trials.get(id)?.objections;
  return (
    <select
      aria-label={label}
      className="input"
      value={method ?? ''}
      onChange={({ target }) => chooseMethod(target.value || undefined)}
    >
      <option value="">Automatic</option>
      {methods.map(({ id, title }) => (
        <option key={id} value={id} disabled={isRefused(id)}>
          {title}
        </option>
      ))}
    </select>
  );
}
