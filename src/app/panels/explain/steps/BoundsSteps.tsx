import { estimateOf, type Solution } from '../../../../core/methods/solution.ts';
import { useTrials } from '../../../store/trials.ts';
import { EstimateValue } from '../../../ui/numbers/EstimateValue.tsx';
import { Table } from '../../methods/findings/parts.tsx';
import { Combine } from './Combine.tsx';
import { CycleSteps } from './CycleSteps.tsx';
import { ProgramSteps } from './ProgramSteps.tsx';
import { Step, type StepsProps } from './Step.tsx';

/** A range may be the intersection of several methods' own. Those that set its ends are explained. */
export function BoundsSteps(props: StepsProps) {
  const { solution, result } = props;
  const { methods, trials } = useTrials();
  const ownOf = (id: string): Solution | undefined =>
    trials.get(id)?.isCurrent ? trials.get(id)?.solution : undefined;
  const rangeBy = (id: string) => {
    const own = ownOf(id);
    return own && estimateOf(own, result);
  };
  const all = Object.keys(solution.explanation ?? {}).filter((id) => id.startsWith('bounds-'));
  const range = estimateOf(solution, result);
  const setters = (['lower', 'upper'] as const).flatMap((side) =>
    range?.[side] === undefined ? [] : [all.find((id) => rangeBy(id)?.[side] === range[side])],
  );
  const ids = setters.length && !setters.includes(undefined) ? all.filter((id) => setters.includes(id)) : all;
  const cycles = ids.filter((id) => id !== 'bounds-lp');
  const basis = (solution.explanation?.['bounds-semiflow'] ? solution : ownOf('bounds-semiflow'))?.explanation?.[
    'bounds-semiflow'
  ];
  // Each family is shown with the ranges that it proves by itself.
  const alone = (family: string[]) => (all.length > 1 && family.length === 1 && ownOf(family[0])) || solution;
  return (
    <>
      {cycles.length > 0 && <CycleSteps {...props} solution={alone(cycles)} basis={basis} ids={cycles} />}
      {ids.includes('bounds-lp') && <ProgramSteps {...props} solution={alone(['bounds-lp'])} />}
      <Combine {...props} />
      {all.length > 1 && (
        <Step title="Take the tightest ends">
          <p>Each method’s range holds the true value, so their intersection does too.</p>
          <Table
            isWordy
            label="Ranges"
            head={['Method', 'Range']}
            rows={all.map((id) => ({
              cells: [
                methods.find((method) => method.id === id)?.title ?? id,
                <EstimateValue key="range" estimate={rangeBy(id)} kind="bounds" />,
              ],
            }))}
          />
        </Step>
      )}
    </>
  );
}
