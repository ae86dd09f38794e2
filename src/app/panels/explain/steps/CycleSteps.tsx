import { useEffect } from 'react';
import type { Explanations } from '../../../../core/methods/solution.ts';
import { toText } from '../../../../core/net/expressions/write.ts';
import { useTrials } from '../../../store/trials.ts';
import { EstimateValue } from '../../../ui/numbers/EstimateValue.tsx';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { Table } from '../../methods/findings/parts.tsx';
import { nameTex, numberTex } from '../../methods/findings/tex.ts';
import { nodesOfSemiflow } from '../../methods/found.ts';
import { estimateOfTerm, leavesOf } from '../terms.ts';
import { linearTex } from './ProgramSteps.tsx';
import { Findings, Line, Step, type StepsProps } from './Step.tsx';

type Basis = Explanations['bounds-semiflow'];

/** By method: its step, its section of Campos, and its idea. */
const IMPROVEMENTS: Record<string, [string, string, string]> = {
  'bounds-implicit': [
    'Add implicit places',
    'section 4.2',
    'They change no behaviour, but give the program more semiflows to choose from.',
  ],
  'bounds-circuits': [
    'Follow the slowest circuits',
    'section 4.2',
    'After each branch of a choice the slowest path counts, as often as the branch is taken.',
  ],
  'bounds-queueing': [
    'Let the tokens queue',
    'theorem 5.1',
    'The net is no faster than a P-component alone, solved as a queueing network.',
  ],
  'bounds-reduction': [
    'Reduce the net',
    'section 5.2',
    'Each step gives a simpler net that is no faster, so its longest cycle holds here too.',
  ],
};

/** The bounds of Campos, which all go by the mean time Γ of a cycle. `ids` are the methods that set an end. */
export function CycleSteps({ basis, ids, ...props }: StepsProps & { basis: Basis | undefined; ids: string[] }) {
  const { solution, measure, model } = props;
  // Findings speak of what is drawn on the net, such as circuits and implicit places.
  const inspected = ids.find((id) => id in IMPROVEMENTS);
  useEffect(() => {
    if (!inspected) return;
    useTrials.setState({ inspected });
    return () => useTrials.setState((now) => (now.inspected === inspected ? { inspected: undefined } : now));
  }, [inspected]);
  return (
    <>
      {basis && <SemiflowSteps basis={basis} />}
      {ids
        .filter((id) => id in IMPROVEMENTS)
        .map((id) => (
          <Step key={id} title={IMPROVEMENTS[id][0]} source={['campos', IMPROVEMENTS[id][1]]}>
            <p>{IMPROVEMENTS[id][2]}</p>
            <Findings {...props} id={id} />
          </Step>
        ))}
      {leavesOf(measure).map((leaf, at) => {
        const range = estimateOfTerm(at, measure, model, solution);
        const visits = leaf.type === 'throughput' ? basis?.transitions.get(leaf.name)?.visitRatio : undefined;
        return (
          <Step key={at} title={`From the cycle to ${toText(leaf)}`}>
            <p>
              {leaf.type === 'throughput'
                ? 'A transition fires v times in a cycle, so the shortest cycle gives the upper end and the longest the lower.'
                : 'By Little’s law a place holds at least the tokens in service: their work in a cycle over the longest cycle. It holds no more than the invariants allow.'}
            </p>
            {leaf.type === 'throughput' && (
              <Line>{`X = ${visits === undefined ? 'v' : numberTex(visits)} / \\Gamma`}</Line>
            )}
            {!!visits && !!range?.upper && (
              <Line>{`X \\le ${numberTex(visits)} / ${numberTex(visits / range.upper)}`}</Line>
            )}
            {!!visits && !!range?.lower && (
              <Line>{`X \\ge ${numberTex(visits)} / ${numberTex(visits / range.lower)}`}</Line>
            )}
            {range && (
              <p>
                The range is <EstimateValue estimate={range} kind="bounds" />.
              </p>
            )}
          </Step>
        );
      })}
    </>
  );
}

function SemiflowSteps({ basis: { reference, transitions, program, bottleneck, longestCycle } }: { basis: Basis }) {
  const weighted = (coefficients: number[]) =>
    linearTex(
      coefficients.flatMap((coefficient, at) =>
        coefficient ? [[`y(${nameTex(program.variables[at])})`, coefficient] as const] : [],
      ),
    );
  return (
    <>
      <Step title="Find the work in one cycle" source={['campos', 'section 3']}>
        <p>
          A cycle is one firing of <b>{reference}</b>. The structure fixes each transition’s visits v in it; times the
          mean delay, they give its demand D.
        </p>
        <Table
          isWordy
          label="Visits and demands"
          head={['Transition', 'v', 'Delay', 'D', ...(longestCycle === undefined ? [] : ['L'])]}
          rows={Array.from(transitions, ([name, { visitRatio, meanDelay, demand, livenessBound }]) => ({
            nodes: [name],
            cells: [
              name,
              ...[visitRatio, meanDelay, demand, livenessBound].flatMap((value) =>
                value === undefined ? [] : formatShort(value, 4),
              ),
            ],
          }))}
        />
      </Step>
      <Step title="Find the slowest semiflow" source={['campos', 'theorem 4.1']}>
        <p>
          A cycle takes at least the work of any P-semiflow y over its tokens. A linear program finds the slowest; a
          transition’s servers count as a place.
        </p>
        <Line>{`\\max\\ ${weighted(program.objective)}`}</Line>
        <Line>{`\\text{with } y\\,C = 0,\\ y \\ge 0 \\text{ and}`}</Line>
        <Line>{`${weighted(program.marking)} = 1`}</Line>
        <Table
          isWordy
          label="Optimal semiflow"
          head={['The optimum, scaled', 'y', 'Tokens']}
          rows={bottleneck.places.map(({ name, node, weight, tokens }) => ({
            nodes: [node, ...nodesOfSemiflow(bottleneck)],
            cells: [name, formatShort(weight, 4), tokens],
          }))}
        />
        <Line>{`\\Gamma \\ge ${numberTex(bottleneck.work)} / ${numberTex(bottleneck.tokens)} = ${numberTex(bottleneck.cycleTime)}`}</Line>
      </Step>
      {longestCycle !== undefined && (
        <Step title="Do all the work in sequence" source={['campos', 'theorem 4.2']}>
          <p>
            A live free-choice net is never slower than this, where L is the number of servers that a transition can
            keep busy.
          </p>
          <Line>{`\\Gamma \\le \\sum_t D(t) / L(t) = ${numberTex(longestCycle)}`}</Line>
        </Step>
      )}
    </>
  );
}
