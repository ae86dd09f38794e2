import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Dices, Pause, Play } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { describeMarking, initialMarking } from '../../core/net/model.ts';
import { listNames } from '../../core/text.ts';
import { canvasHasKeys } from '../canvas/viewport.ts';
import { type Game, usePlay } from '../store/play.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { adoptMarking, fireByChance, goToStep, setRunning, standingOf, stopGame } from './game.ts';
import './play.css';

const STEP_MS = 750;
/** Firings listed on each side of the present one. */
const HISTORY_REACH = 30;

const KEYS = new Map<string, (game: Game) => void>([
  ['ArrowLeft', ({ position }) => goToStep(position - 1)],
  ['ArrowRight', ({ position, firings }) => (position < firings.length ? goToStep(position + 1) : fireByChance())],
  ['Home', () => goToStep(0)],
  ['End', () => goToStep(Infinity)],
  ['Escape', () => stopGame()],
]);

function onKey(event: KeyboardEvent): void {
  const { game } = usePlay.getState();
  const run = KEYS.get(event.key);
  const focused = document.activeElement;
  const isOurs = canvasHasKeys() || focused?.closest('.canvas, .state-graph');
  const mayLeave = event.key === 'Escape' && !focused?.closest('textarea, [type=text], [role=dialog], [role=menu]');
  if (!game || !run || event.altKey || event.ctrlKey || event.metaKey || !(event.key === 'Escape' ? mayLeave : isOurs))
    return;
  event.preventDefault();
  run(game);
}

export function PlayBar({ game }: { game: Game }) {
  const { rule, markings, firings, position, running } = game;
  const { options, fault } = standingOf(game);
  const hasFuture = position < firings.length;
  const isInitial = String(markings[position]) === String(initialMarking(rule.model));

  useEffect(() => {
    window.addEventListener('keydown', onKey, true);
    return () => window.removeEventListener('keydown', onKey, true);
  }, []);
  useEffect(() => {
    if (!running) return;
    const step = () => {
      const now = usePlay.getState().game?.position ?? 0;
      if (running === 'chance') fireByChance(running);
      else goToStep(now + 1, running);
    };
    const timer = setInterval(step, STEP_MS);
    return () => clearInterval(timer);
  }, [running]);

  const isVanishing = options.some(({ transition }) => rule.immediate[transition]);
  const hint = firings.length ? '' : 'Click a marked transition to fire it.';
  const word = !options.length ? 'Deadlock: nothing can fire' : isVanishing ? 'No time passes here' : hint;
  return (
    <section className="play-bar" aria-label="Token game">
      <IconButton icon={ChevronFirst} label="Back to the start" disabled={!position} onClick={() => goToStep(0)} />
      <IconButton icon={ChevronLeft} label="Step back" disabled={!position} onClick={() => goToStep(position - 1)} />
      <IconButton
        icon={running ? Pause : Play}
        label={running ? 'Pause' : hasFuture ? 'Play the history' : 'Keep firing by chance'}
        disabled={!running && !options.length}
        onClick={() => setRunning(running ? undefined : hasFuture ? 'history' : 'chance')}
      />
      <IconButton
        icon={ChevronRight}
        label="Step forward"
        disabled={!hasFuture}
        onClick={() => goToStep(position + 1)}
      />
      <IconButton icon={ChevronLast} label="On to the end" disabled={!hasFuture} onClick={() => goToStep(Infinity)} />
      <IconButton icon={Dices} label="Fire one by chance" disabled={!options.length} onClick={() => fireByChance()} />
      {firings.length > 0 && <History game={game} />}
      <p className="truncated" role="status" data-dead={!options.length || undefined} title={fault}>
        {fault ?? word}
        <span className="visually-hidden">
          {` Step ${position}: ${describeMarking(rule.model.places, markings[position])}.`}
          {options.length > 0 && ` Can fire: ${listNames(options.map(({ name }) => name))}.`}
        </span>
      </p>
      <Button variant="link" disabled={isInitial} onClick={adoptMarking}>
        Use as initial marking
      </Button>
    </section>
  );
}

function History({ game: { firings, position } }: { game: Game }) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const step = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (step && list.current) list.current.scrollLeft = step.offsetLeft - list.current.clientWidth / 2;
  }, [position]);
  const first = Math.max(0, position - HISTORY_REACH);
  const steps = ['initial', ...firings]
    .slice(first, position + HISTORY_REACH)
    .map((name, at) => ({ name, step: first + at }));
  return (
    <div className="play-history">
      <span className="muted">{`${position} / ${firings.length}`}</span>
      <ol ref={list} aria-label="History">
        {steps.map(({ name, step }) => (
          <li key={step} data-ahead={step > position || undefined}>
            <button
              type="button"
              tabIndex={step === position ? 0 : -1}
              aria-current={step === position ? 'step' : undefined}
              onClick={() => goToStep(step)}
            >
              {step ? name : <i>{name}</i>}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
