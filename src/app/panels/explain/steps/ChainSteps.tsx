import { balanceEquations } from '../../../../core/states/views/chainMatrices.ts';
import { MOST_TYPESET_STATES } from '../../../../core/states/views/generator.ts';
import { counted, formatNumber } from '../../../../core/text.ts';
import { useOpenTabs } from '../../../store/openTabs.ts';
import { Button } from '../../../ui/Button.tsx';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { Tex } from '../../../ui/Tex.tsx';
import { useInquiry } from '../../../workers/inquiry.ts';
import { Table } from '../../methods/findings/parts.tsx';
import { numberTex } from '../../methods/findings/tex.ts';
import { set } from '../../states/settings.ts';
import { stateRow } from './markings.ts';
import { StateSums } from './StateSums.tsx';
import { Line, type Source, Step, type StepsProps, Wrap } from './Step.tsx';

function StatesLink({ view, children }: { view: 'graph' | 'chain'; children: string }) {
  const open = () => {
    set({ view, sheet: 'generator' });
    useOpenTabs.setState({ Analysis: 'States' });
  };
  return (
    <Button variant="link" onClick={open}>
      {children}
    </Button>
  );
}

export function ChainSteps(props: StepsProps) {
  const { solution, model, topic, measure } = props;
  const reply = useInquiry('derivation', topic);
  const found = solution.explanation?.ctmc;
  if (topic.time !== undefined) {
    return (
      <>
        <Transient time={topic.time} states={solution.states ?? 0} />
        <StateSums {...props} reply={reply} />
      </>
    );
  }
  if (!found)
    return (
      <Step title="Solve the balance equations">
        <p>The iteration is still running.</p>
      </Step>
    );
  const { vanishingMarkings, edges, terminalClasses, solver, sweeps } = found;
  const states = solution.states ?? 0;
  const isThreePhase = model.net.firing === 'three-phase';
  const hasStages = model.transitions.some(({ delay }) => delay.type !== 'exponential' && delay.type !== 'immediate');
  const source: Source = isThreePhase
    ? ['zuberek', 'section 3']
    : ['haddad', hasStages ? 'section 3.5' : 'section 3.2'];
  const { model: asked = model, answer: { vanishing } = { vanishing: [] } } = reply;
  return (
    <>
      <Step title="List the states" source={source}>
        <p>
          From the initial marking the net reaches {counted(states + vanishingMarkings, 'state')}, joined by{' '}
          {counted(edges, 'move')}.{isThreePhase && ' A state is a marking with the firings in progress.'}
          {hasStages && ' A state also holds the stage of each phase-type clock.'}
        </p>
        <StatesLink view="graph">See the graph</StatesLink>
      </Step>
      {vanishingMarkings > 0 && (
        <Step title="Remove the vanishing markings" source={['haddad', 'section 3.3']}>
          <p>
            No time passes in {counted(vanishingMarkings, 'state')}, where an immediate firing is drawn by weight. A
            rate into one is shared among the states that it leads to, which leaves {counted(states, 'tangible state')}.
          </p>
          <div data-stale={!reply.isCurrent || undefined}>
            <Table
              isWordy
              label="Vanishing markings"
              head={['Vanishing', 'Leads to, with chance']}
              rows={vanishing.map(({ facts, firings }) => ({
                nodes: firings.map(({ transition }) => transition),
                cells: [
                  stateRow(asked, facts).name,
                  firings.map(({ transition, to, chance }, at) => (
                    <Wrap key={at}>{`${transition} → s${to} (${formatShort(chance, 4)})`}</Wrap>
                  )),
                ],
              }))}
            />
          </div>
          {vanishing.length > 0 && vanishing.length < vanishingMarkings && (
            <p className="muted">Only the first {vanishing.length} are listed.</p>
          )}
        </Step>
      )}
      {measure.terms.some(({ letter }) => letter !== 'F' && letter !== 'T') && (
        <Step title="Solve the balance equations" source={['haddad', 'section 2.4.2']}>
          <p>In the long run each state is left as often as it is entered, and the probabilities π sum to 1.</p>
          <Line>{'\\pi\\,Q = 0, \\quad \\sum_i \\pi_i = 1'}</Line>
          {states <= MOST_TYPESET_STATES && !hasStages ? (
            <Balance />
          ) : (
            <p className="muted">
              The {counted(states, 'equation')} are left out: they are written for up to {MOST_TYPESET_STATES} states,
              and not for phase-type delays.
            </p>
          )}
          <p>
            They were solved by {solver === 'iteration' ? `iteration, in ${counted(sweeps, 'sweep')}` : 'elimination'}.
            {terminalClasses > 1 &&
              ` Each of the ${terminalClasses} terminal classes was solved alone, and weighed by the probability of reaching it.`}
          </p>
        </Step>
      )}
      <StateSums {...props} reply={reply} />
    </>
  );
}

function Transient({ time, states }: { time: number; states: number }) {
  return (
    <>
      <Step title="List the states" source={['haddad', 'section 3.2']}>
        <p>The net is a Markov chain with {counted(states, 'tangible state')}. Its generator Q holds their rates.</p>
        <StatesLink view="chain">See the generator Q</StatesLink>
      </Step>
      <Step title={`Follow the probabilities to time ${formatShort(time)}`} source={['haddad', 'section 2.4.1']}>
        <p>They begin in the initial marking, and flow along the rates.</p>
        <Line>{`\\pi'(t) = \\pi(t)\\,Q, \\quad \\pi = \\pi(0)\\,e^{Q \\cdot ${numberTex(time)}}`}</Line>
        <p>
          By uniformisation, the chain jumps at a rate Λ that no state exceeds. So the number of jumps is Poisson, and
          each multiplies π by one matrix.
        </p>
        <Line>{'\\pi(t) = \\sum_k e^{-\\Lambda t} \\frac{(\\Lambda t)^k}{k!}\\,\\pi(0)\\,(I + Q / \\Lambda)^k'}</Line>
      </Step>
    </>
  );
}

function Balance() {
  const { answer, model, isCurrent } = useInquiry('chain', {});
  if (!answer?.small || !model) return null;
  const { rows, states } = answer.small;
  const equations = balanceEquations(
    rows,
    true,
    states.map(({ state }) => state),
  );
  return (
    <div className="finding" data-stale={!isCurrent || undefined}>
      <Table
        isWordy
        label="Balance equations"
        head={['Flow out = flow in', 'π']}
        rows={states.map((facts, at) => {
          const { nodes, name } = stateRow(model, facts);
          const cell = (
            <>
              <span className="muted">{name}</span>
              <br />
              <Tex>{equations[at].join(' = ')}</Tex>
            </>
          );
          return {
            nodes: [...nodes, ...rows[at].flatMap(({ transitions }) => transitions)],
            cells: [cell, formatNumber(facts.probability ?? NaN)],
          };
        })}
      />
      <StatesLink view="chain">See the generator Q</StatesLink>
    </div>
  );
}
