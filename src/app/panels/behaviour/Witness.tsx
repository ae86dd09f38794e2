import { Play } from 'lucide-react';
import type { Trace } from '../../../core/states/behaviour/verdicts.ts';
import { counted } from '../../../core/text.ts';
import { replay, showTrace } from '../../play/game.ts';
import { Button } from '../../ui/Button.tsx';
import { useLights } from '../../ui/useLights.ts';

const MOST_SHOWN = 12;

interface WitnessProps {
  trace: Trace & { repeated?: number };
  /** Completes "Replay the way to …". */
  goal: string;
}

/** A firing sequence, and the button that plays it on the net. */
export function Witness({ trace, goal }: WitnessProps) {
  const { sequence = [], length, repeated = 0 } = trace;
  const lead = sequence.slice(0, length - repeated);
  const round = sequence.slice(length - repeated);
  const plays = sequence.length > 0;
  const listed = (names: string[]) => names.slice(0, MOST_SHOWN).join(' › ') + (names.length > MOST_SHOWN ? ' …' : '');
  return (
    <div className="witness" {...useLights(sequence)}>
      <p>
        {length === 0 && 'The initial marking'}
        {listed(lead)}
        {round.length > 0 && `${lead.length ? ', then again' : 'Again'} and again: ${listed(round)}`}
        {length > MOST_SHOWN && <span className="muted">{` ${counted(length, 'firing')} in all`}</span>}
      </p>
      <Button
        variant="link"
        aria-label={plays ? `Replay the way to ${goal}` : `Show ${goal}`}
        onClick={() => (plays ? replay({ ...trace, sequence: [...sequence, ...round, ...round] }) : showTrace(trace))}
      >
        <Play size={12} aria-hidden />
        {plays ? 'Replay' : 'Show'}
      </Button>
    </div>
  );
}
