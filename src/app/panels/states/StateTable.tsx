import { ArrowDown, ArrowUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Model } from '../../../core/net/model.ts';
import type { Listing } from '../../../core/states/views/stateOrder.ts';
import type { StateFacts } from '../../../core/states/views/stateView.ts';
import type { Successor } from '../../../core/states/views/successors.ts';
import { counted, formatCount, formatNumber } from '../../../core/text.ts';
import { useCompiled } from '../../store/compiled.ts';
import { copySelection } from '../../ui/numbers/copySelection.ts';
import { useLights } from '../../ui/useLights.ts';
import { useInquiry } from '../../workers/inquiry.ts';
import { ConditionField, useConditionProblem } from '../behaviour/ConditionField.tsx';
import { Waiting } from '../behaviour/Waiting.tsx';
import { ROW_HEIGHT, rowWindow } from './rowWindow.ts';
import { set, useStatesSettings } from './settings.ts';
import { showState, useIsShown } from './showState.ts';
import { stagesText, successorText } from './stateText.ts';
import { useScrollFrame } from './useScrollFrame.ts';
import { VanishingSwitch } from './VanishingSwitch.tsx';

const PAGE = 64;

const timedIndices = ({ transitions }: Model) =>
  transitions.flatMap(({ delay }, t) => (delay.type === 'immediate' ? [] : t));

export function StateTable() {
  const { sortBy, descending, filter, showVanishing } = useStatesSettings();
  const listing = { sortBy, descending, filter: useConditionProblem(filter) ? '' : filter, showVanishing };
  const [listed, setListed] = useState(0);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { height, scrollTop } = useScrollFrame(scroller, listed);
  const { pixels, first, count, cut } = rowWindow(listed, height, scrollTop);
  const from = Math.max(0, Math.floor(first / PAGE) - 1) * PAGE;
  const reply = useInquiry('rows', { listing, from, count: 4 * PAGE });
  const { answer, model } = reply;
  const order = JSON.stringify(listing);
  const isStale = useCompiled().model !== model || JSON.stringify(answer?.listing) !== order;
  const isShown = useIsShown();
  if (answer && answer.listed !== listed) setListed(answer.listed);
  // Another order is read from its top.
  useEffect(() => void scroller?.scrollTo({ top: 0 }), [order]);

  const firing = model?.net.firing === 'three-phase' && !model.net.untimed ? timedIndices(model) : [];
  const rows = Array.from({ length: count }, (_, at) => answer?.rows[first + at - answer.from]);
  return (
    <>
      <ConditionField label="Filter" value={filter} onChange={(text) => set({ filter: text })} />
      {!answer || !model ? (
        <Waiting reply={reply} />
      ) : (
        <>
          <div className="states-line">
            <p className="muted" role="status">
              {listed < answer.size && `${formatCount(listed)} of `}
              {counted(answer.size, firing.length || answer.hasStages ? 'state' : 'marking')}
              {!answer.complete && ' explored'}
            </p>
            {answer.tangibleCount < answer.size && <VanishingSwitch />}
          </div>
          <section
            ref={setScroller}
            className="state-table"
            aria-label="State table"
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard
            tabIndex={0}
            data-stale={isStale || undefined}
            onCopy={copySelection}
          >
            <div style={{ height: pixels + ROW_HEIGHT }}>
              <div>
                <table aria-rowcount={listed + 1}>
                  <thead>
                    <tr>
                      <Heading column="state" title="State" />
                      {answer.solved && <Heading column="probability" title="Probability" />}
                      {answer.solved && <Heading column="sojourn" title="Sojourn" />}
                      {model.places.map(({ name }, place) => (
                        <Heading key={name} column={place} title={name} />
                      ))}
                      {firing.map((t) => (
                        <FiringHeading key={t} name={model.transitions[t].name} />
                      ))}
                      {answer.hasStages && (
                        <th scope="col" className="state-words" title="The stage of each phase-type clock">
                          Stages
                        </th>
                      )}
                      {answer.hasSuccessors && (
                        <th
                          scope="col"
                          className="state-words"
                          title="What ends first, the state that follows, and its probability"
                        >
                          Leads to
                        </th>
                      )}
                    </tr>
                  </thead>
                  <tbody style={{ translate: `0 ${-cut}px` }}>
                    {rows.map((row, at) => (
                      <Row
                        key={first + at}
                        index={first + at}
                        {...{ row, model, firing }}
                        isShown={!!row && isShown(row)}
                        onChoose={isStale ? undefined : showState}
                      />
                    ))}
                  </tbody>
                </table>
              </div>
            </div>
          </section>
        </>
      )}
    </>
  );
}

function Heading({ column, title }: { column: Listing['sortBy']; title: string }) {
  const { sortBy, descending } = useStatesSettings();
  const isSorted = sortBy === column;
  const Arrow = descending ? ArrowDown : ArrowUp;
  return (
    <th
      scope="col"
      aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined}
      {...useLights(typeof column === 'number' ? [title] : [])}
    >
      <button
        type="button"
        onClick={() => set({ sortBy: column, descending: isSorted ? !descending : column !== 'state' })}
      >
        {title}
        {isSorted && <Arrow size={11} aria-hidden />}
      </button>
    </th>
  );
}

function FiringHeading({ name }: { name: string }) {
  return (
    <th scope="col" className="state-firing" title={`Firings of ${name} in progress`} {...useLights([name])}>
      {name}
    </th>
  );
}

interface RowProps {
  model: Model;
  /** The transitions that have a column of firings in progress. */
  firing: number[];
  index: number;
  /** Absent until its page has come. */
  row: (StateFacts & { successors?: Successor[] }) | undefined;
  isShown: boolean;
  onChoose?(state: number): void;
}

function Row({ model, firing, index, row, isShown, onChoose }: RowProps) {
  if (!row) {
    return (
      <tr>
        <td className="muted">…</td>
      </tr>
    );
  }
  const { state, kind, probability, sojourn, marking, firings = [], stages, successors } = row;
  const cell = (value?: number) =>
    value !== undefined && (
      <td>
        <data value={value}>{formatNumber(value)}</data>
      </td>
    );
  return (
    <tr
      aria-rowindex={index + 2}
      aria-current={isShown || undefined}
      data-kind={kind}
      onClick={() => onChoose?.(state)}
    >
      <th scope="row">
        <button type="button" title={kind} aria-label={`Show s${state}, ${kind}, on the net`}>
          s{state}
        </button>
      </th>
      {kind === 'vanishing' && probability !== undefined ? (
        <td colSpan={2} className="muted">
          vanishing
        </td>
      ) : (
        <>
          {cell(probability)}
          {cell(sojourn)}
        </>
      )}
      {marking.map((tokens, place) => (
        <td key={place} className={tokens ? undefined : 'is-zero'}>
          {tokens}
        </td>
      ))}
      {firing.map((t) => (
        <td key={t} className={firings[t] ? 'state-firing' : 'state-firing is-zero'}>
          {firings[t]}
        </td>
      ))}
      {stages && <td className="state-words">{stagesText(model, row)}</td>}
      {successors && <td className="state-words">{successors.map(successorText).join(' · ')}</td>}
    </tr>
  );
}
