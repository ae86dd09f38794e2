import { formatNumber, listNames } from '../../../../core/text.ts';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { DerivedNets, Iterations } from '../../methods/findings/Decomposition.tsx';
import { Table } from '../../methods/findings/parts.tsx';
import { decompositionOf } from '../../methods/found.ts';
import { NodeLinks } from '../../problems/NodeLinks.tsx';
import { timedRow } from './markings.ts';
import { Reading } from './Reading.tsx';
import { Findings, Line, type Source, Step, type StepsProps, Wrap } from './Step.tsx';

const SOURCES: Record<string, Source> = {
  'marked-graph-cut': ['haddad', 'section 4.3.1'],
  'dssp-machines': ['perez', 'section 3'],
  'dssp-siso': ['perez', 'section 4'],
};

export function DecompositionSteps(props: StepsProps) {
  const found = decompositionOf(props.solution);
  if (!found) return null;
  const source = SOURCES[props.solution.method];
  return (
    <>
      <Step title="Cut the net" source={source}>
        <p>
          It falls into {found.parts.length} parts at {listNames(found.cut, 12)}. A part’s subsystem keeps it whole and
          reduces the others to a few stand-ins. The skeleton reduces all.
        </p>
        <NodeLinks nodes={found.cut} />
        <DerivedNets found={found} />
      </Step>
      <Step title="Iterate until the parts agree" source={source}>
        <p>
          Each subsystem’s Markov chain is solved in turn. The rates of its part’s stand-ins are then scaled until the
          skeleton has the same flow.
        </p>
        <Iterations found={found} />
        <p>Each result comes from the subsystem in which its node is whole. Nothing bounds the error.</p>
      </Step>
      <Reading {...props} />
    </>
  );
}

export function MeanValuesSteps(props: StepsProps) {
  const graph = props.solution.explanation?.meanValues?.graph;
  return (
    <>
      <Step title="Build the graph of mean firing times" source={['haddad', 'section 4.3.2']}>
        <p>
          In each vertex the clocks race. The winner is taken to fire at its mean time θ, given that it wins, and the
          others age by that much.
        </p>
        <Findings {...props} />
        <Table
          isWordy
          label="Branches"
          head={['Vertex', 'Branches: chance, θ']}
          rows={(graph ?? []).map((vertex, at) => ({
            nodes: vertex.branches.map(({ transition }) => transition),
            cells: [
              timedRow(`v${at}`, vertex).name,
              vertex.branches.map(({ transition, to, probability, time }, branch) => (
                <Wrap
                  key={branch}
                >{`${transition} → v${to}: ${formatShort(probability, 3)}, ${formatShort(time, 3)}`}</Wrap>
              )),
            ],
          }))}
        />
        {!graph && <p className="muted">The graph is too large to list, and is left out.</p>}
      </Step>
      <Step title="Solve it as a semi-Markov process" source={['haddad', 'section 2.5.2']}>
        <p>A vertex’s share ν of the visits is weighed by the mean time h spent in it.</p>
        <Line>{'\\nu = \\nu P, \\quad \\pi_i = \\nu_i h_i / \\sum_j \\nu_j h_j'}</Line>
        <Table
          label="Vertices"
          head={['Vertex', 'h', 'π']}
          rows={(graph ?? []).map(({ marking, sojourn, probability }, at) => ({
            nodes: [...marking.keys()],
            cells: [`v${at}`, formatNumber(sojourn), formatNumber(probability)],
          }))}
        />
      </Step>
      <Reading {...props} />
    </>
  );
}
