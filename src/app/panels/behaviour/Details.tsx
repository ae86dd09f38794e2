import { type ReactNode, useState } from 'react';
import { describeMarking, type Model } from '../../../core/net/model.ts';
import type { Behaviour } from '../../../core/states/behaviour/verdicts.ts';
import { boundText, livenessText } from '../../../core/states/behaviour/wording.ts';
import { counted, formatCount } from '../../../core/text.ts';
import { replay } from '../../play/game.ts';
import { Button } from '../../ui/Button.tsx';
import { useLights } from '../../ui/useLights.ts';
import { Witness } from './Witness.tsx';

/** The verdicts place by place, transition by transition, and class by class. */
export function Details({ behaviour, model }: { behaviour: Behaviour; model: Model }) {
  const { places, transitions, terminalClasses, endings } = behaviour;
  const live = [...transitions.values()].filter((verdict) => verdict.live).length;
  const unlisted = (terminalClasses ?? 0) - endings.length;
  return (
    <>
      <Folded title="Bound of each place" aside={formatCount(places.size)}>
        {[...places].map(([name, verdict]) => (
          <NodeLine key={name} name={name}>
            {boundText(verdict)}
          </NodeLine>
        ))}
      </Folded>
      <Folded
        title="Liveness of each transition"
        aside={`${formatCount(live)} of ${formatCount(transitions.size)} live`}
      >
        {[...transitions].map(([name, verdict]) => (
          <NodeLine key={name} name={name}>
            {livenessText(verdict)}
            {verdict.fires && verdict.witness && (
              <Button
                variant="link"
                aria-label={`Replay the way to the death of ${name}`}
                onClick={() => verdict.witness && replay(verdict.witness)}
              >
                Replay
              </Button>
            )}
          </NodeLine>
        ))}
      </Folded>
      <Folded title="Terminal classes" aside={terminalClasses === null ? 'undecided' : formatCount(terminalClasses)}>
        <li className="muted">Sets of markings that lead to each other and nowhere else.</li>
        {endings.map(({ markings, dead, entry }, at) => (
          <li key={String(entry.marking)}>
            {dead ? 'Dead: ' : `${counted(markings, 'marking')}, from `}
            <span className="muted">{describeMarking(model.places, entry.marking)}</span>
            <Witness trace={entry} goal={`terminal class ${at + 1}`} />
          </li>
        ))}
        {unlisted > 0 && <li className="muted">And {formatCount(unlisted)} more, further away.</li>}
      </Folded>
    </>
  );
}

function Folded({ title, aside, children }: { title: string; aside: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <span className="muted">{aside}</span>
      </summary>
      {open && <ul>{children}</ul>}
    </details>
  );
}

function NodeLine({ name, children }: { name: string; children: ReactNode }) {
  return (
    <li className="behaviour-node" {...useLights([name])}>
      <span className="truncated">{name}</span>
      {children}
    </li>
  );
}
