import { counted, formatNumber, listNames } from '../../../../core/text.ts';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { Table } from '../../methods/findings/parts.tsx';
import { timedRow } from './markings.ts';
import { Reading } from './Reading.tsx';
import { Findings, Line, Step, type StepsProps } from './Step.tsx';

const BLOCKS = { A0: 'A₀, up', A1: 'A₁, within', A2: 'A₂, down', R: 'R' };

export function QbdSteps(props: StepsProps) {
  const found = props.solution.explanation?.qbd;
  if (!found) return null;
  const { blocks, place, first, width, steps, phaseCount, boundaryStates } = found;
  const matrix = (key: keyof typeof BLOCKS) =>
    blocks && (
      <Table
        label={`Matrix ${key}`}
        head={[BLOCKS[key], ...blocks[key].map((_, at) => String(at + 1))]}
        rows={blocks[key].map((row, at) => ({ cells: [at + 1, ...row.map((entry) => formatShort(entry, 4))] }))}
      />
    );
  return (
    <>
      <Step title="Test that the queue is stable" source={['haddad', 'section 4.4']}>
        <Findings {...props} />
      </Step>
      <Step title="Cut the chain into levels" source={['haddad', 'section 4.4']}>
        <p>
          Level n begins at {first} + {width > 1 && width}n tokens in <b>{place}</b>. All levels have the same{' '}
          {counted(phaseCount, 'phase')}, and the same rates up, within and down.
        </p>
        <Table
          isWordy
          label="Phases"
          head={['Phase, in level 0', 'π₀']}
          rows={(blocks?.phases ?? []).map(({ marking, stages, vanishing }, at) => {
            const fromOne = new Map(Array.from(stages, ([name, list]) => [name, list.map((stage) => stage + 1)]));
            const { nodes, name } = timedRow(String(at + 1), { marking, stages: fromOne });
            return { nodes, cells: [name, vanishing ? 'vanishing' : formatNumber(blocks?.start[at] ?? NaN)] };
          })}
        />
        {matrix('A0')}
        {matrix('A1')}
        {matrix('A2')}
        {!blocks && <p className="muted">With so many phases, they and the matrices are left out.</p>}
      </Step>
      <Step title="Find the matrix R" source={['haddad', 'section 4.4']}>
        <p>
          R is the least solution that is nowhere negative. Logarithmic reduction found it in {counted(steps, 'step')}.
        </p>
        <Line>{'A_0 + R A_1 + R^2 A_2 = 0'}</Line>
        {matrix('R')}
        <p>
          Level 0 is balanced with the {counted(boundaryStates, 'state')} below it. Sums over all levels are then
          geometric series.
        </p>
        <Line>{'\\pi_n = \\pi_0 R^n, \\quad \\sum_n \\pi_n = \\pi_0 (I - R)^{-1}'}</Line>
      </Step>
      <Reading {...props} />
    </>
  );
}

const bagText = (bag: Map<string, number>) =>
  Array.from(bag, ([name, count]) => (count === 1 ? name : `${count} ${name}`)).join(' + ') || 'outside';

export function ProductFormSteps(props: StepsProps) {
  const groups = props.solution.explanation?.productForm?.groups ?? [];
  return (
    <>
      <Step title="Balance each group of transitions" source={['haddad', 'section 4.1']}>
        <p>
          Each transition turns one bag of tokens into another. In each group every bag is made as often as it is taken,
          which fixes a factor for each place.
        </p>
        <Table
          isWordy
          label="Groups"
          head={['Transitions, and their bags']}
          rows={groups.map(({ transitions, bags }) => ({
            nodes: [...transitions, ...bags.flatMap((bag) => [...bag.keys()])],
            cells: [`${listNames(transitions)}: ${listNames(bags.map(bagText))}`],
          }))}
        />
      </Step>
      <Step title="Multiply the factors, and normalise" source={['haddad', 'section 4.1']}>
        <p>G is the sum of the product over all reachable markings.</p>
        <Findings {...props} />
      </Step>
      <Reading {...props} />
    </>
  );
}

export function OpenProcessesSteps(props: StepsProps) {
  const { explanation, transitions: results } = props.solution;
  return (
    <>
      <Step title="Test that each buffer is stable" source={['silva', 'theorem 5.1']}>
        <Findings {...props} />
      </Step>
      <Step title="Follow the flow" source={['silva', 'theorem 5.2']}>
        <p>
          A machine that no buffer feeds runs as it would alone. Each other takes just what its buffers receive. A place
          that waits for no buffer is marked for its transition’s throughput times its mean delay; the means of the
          other places may stay open.
        </p>
        <Table
          isWordy
          label="Flows"
          head={['Transition', 'Alone', 'In the net']}
          rows={(explanation?.openProcesses?.machines ?? []).flatMap(({ transitions, saturated }) =>
            transitions.map((name, at) => ({
              nodes: [name],
              cells: [name, formatNumber(saturated[at]), formatNumber(results.get(name)?.value ?? NaN)],
            })),
          )}
        />
      </Step>
      <Reading {...props} />
    </>
  );
}
