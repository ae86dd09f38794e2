import { useState } from 'react';
import { OMEGA } from '../../../core/states/behaviour/coverability.ts';
import type { StateFacts } from '../../../core/states/views/stateView.ts';
import { counted, formatCount, formatNumber } from '../../../core/text.ts';
import { showTrace } from '../../play/game.ts';
import { notify } from '../../store/notices.ts';
import { Segmented } from '../../ui/Segmented.tsx';
import { useInquiry } from '../../workers/inquiry.ts';
import { Waiting } from '../behaviour/Waiting.tsx';
import { GraphDrawing } from './GraphDrawing.tsx';
import { set, useStatesSettings } from './settings.ts';
import { showState, useShownState } from './showState.ts';
import { stateText, tokensText } from './stateText.ts';
import { VanishingSwitch } from './VanishingSwitch.tsx';
import './StateGraph.css';

/** Markings of more places than this are too long to write in a node. */
const MOST_WRITTEN = 6;

const GRAPHS = [
  { value: 'cover', label: 'Coverability' },
  { value: 'reach', label: 'Reachability' },
];

function numbersText({ kind, probability, sojourn }: StateFacts): string {
  if (kind === 'vanishing') return 'vanishing: no time passes here';
  const facts = [
    kind !== 'tangible' && kind,
    probability !== undefined && `probability ${formatNumber(probability)}`,
    sojourn !== undefined && `sojourn time ${formatNumber(sojourn)}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function StateGraph() {
  const { showVanishing, covering } = useStatesSettings();
  const { marking, state } = useShownState();
  const [pointed, setPointed] = useState<number>();
  const reply = useInquiry('picture', { marking: marking && [...marking], state, showVanishing, covering });
  const { answer, model, isCurrent } = reply;
  if (!answer || !model) return <Waiting reply={reply} />;

  const { nodes, centre, current, size, tangibleCount, complete, hasCover, isCover } = answer;
  // Where a state is more than its marking, that alone would make different states look the same.
  const isTimed = !!(nodes[0].firings ?? nodes[0].stages);
  const writesMarkings = !isTimed && model.places.length > 0 && model.places.length <= MOST_WRITTEN;
  const nameOf = (state: number) => `${isCover ? 'c' : 's'}${state}`;
  const subject = nodes.find(({ state }) => state === (pointed ?? current));
  const choose = (state: number) => {
    const chosen = nodes.find((node) => node.state === state)?.marking ?? [];
    if (!isCover) showState(state);
    else if (!chosen.includes(OMEGA)) showTrace({ marking: chosen, length: 0 });
    else notify({ tone: 'info', title: 'ω stands for any number of tokens, so this is no single marking' });
  };
  const extent = isCover
    ? counted(size, 'node')
    : `${complete ? '' : 'the nearest '}${counted(size, isTimed ? 'state' : 'marking')}`;

  return (
    <div className="state-graph" data-stale={!isCurrent || undefined}>
      <div className="states-line">
        <p className="muted">
          {centre === undefined ? `All ${extent}` : `Around ${nameOf(centre)}, of ${extent}`}
          {tangibleCount < size && `, ${formatCount(tangibleCount)} tangible`}
        </p>
        {tangibleCount < size && <VanishingSwitch />}
        {hasCover && (
          <Segmented
            label="Graph"
            options={GRAPHS}
            value={covering ? 'cover' : 'reach'}
            onChange={(graph) => set({ covering: graph === 'cover' })}
          />
        )}
      </div>
      <GraphDrawing
        picture={answer}
        current={current}
        pointed={pointed}
        caption={({ state, marking }) =>
          writesMarkings ? [nameOf(state), marking.map(tokensText).join(',')] : [nameOf(state)]
        }
        describe={(node) => [stateText(model, node), numbersText(node)].filter(Boolean).join('; ')}
        onPoint={setPointed}
        onChoose={(state) => isCurrent && choose(state)}
      />
      <div className="state-caption">
        {subject ? (
          <>
            <p>
              <b>{nameOf(subject.state)}</b> {numbersText(subject)}
            </p>
            <p className="muted">{stateText(model, subject)}</p>
          </>
        ) : (
          <p className="muted">
            {writesMarkings && `Tokens in ${model.places.map(({ name }) => name).join(', ')}. `}
            {isCover && 'ω is as many as wanted. '}
            {nodes[0].probability !== undefined && 'Bluer is likelier. '}
            {marking && current < 0 && !isCover
              ? 'The marking on the net is beyond those explored.'
              : 'Click a state to see it on the net.'}
          </p>
        )}
      </div>
    </div>
  );
}
