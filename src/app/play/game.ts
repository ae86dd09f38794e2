import { toFailure } from '../../core/errors.ts';
import { countItems } from '../../core/net/edits/items.ts';
import { initialMarking, type Marking, type Model } from '../../core/net/model.ts';
import type { Trace } from '../../core/states/behaviour/verdicts.ts';
import { FiringRule } from '../../core/states/firingRule.ts';
import { afterFiring, drawOption, type Option, optionsIn } from '../../core/states/game.ts';
import { structureKey } from '../../core/states/structureKey.ts';
import { atomicModelOf } from '../../core/states/threePhase/atomicModel.ts';
import { compiledOf } from '../store/compiled.ts';
import { currentNet, edit, useDocument } from '../store/document.ts';
import { notify } from '../store/notices.ts';
import { type Game, usePlay } from '../store/play.ts';
import { select, useSelection } from '../store/selection.ts';
import { chooseTool, useTool } from '../store/tool.ts';

const MOST_REMEMBERED = 20_000;

const show = (game: Game | undefined) => usePlay.setState({ game });

/** What can fire in the marking that is shown, or the fault of an expression that fails there. */
export function standingOf({ rule, markings, position }: Game): { options: Option[]; fault?: string } {
  try {
    return { options: optionsIn(rule, markings[position]) };
  } catch (error) {
    return { options: [], fault: toFailure(error).message };
  }
}

function tryFiring(rule: FiringRule, marking: Marking, name: string): Marking | undefined {
  try {
    return afterFiring(rule, marking, name);
  } catch (error) {
    notify({ tone: 'warning', title: `${name} cannot fire`, detail: toFailure(error).message });
    return undefined;
  }
}

/** Without its measures, since a first passage would add a firing that nobody could see. */
const ruleOf = (model: Model) => new FiringRule(atomicModelOf({ ...model, measures: [] }));
/** The rule of the verdicts on behaviour, whatever the net's own. */
const atomicRuleOf = (model: Model) => new FiringRule(model);

/** Whether the game fires atomically although the net does not. */
export const ignoresPhases = ({ model: { net }, rule }: Game) =>
  net.firing !== 'atomic' && !net.untimed && !rule.model.threePhase;

/** A game of the present net, with as many of the firings as it allows, at its end. */
function gameOf(firings: string[], start?: Marking, ruleFor = ruleOf): Game | undefined {
  const { model } = compiledOf(currentNet());
  if (!model) return undefined;
  const rule = ruleFor(model);
  const markings = [start?.slice(0, rule.model.places.length) ?? initialMarking(rule.model)];
  for (const name of firings) {
    const next = tryFiring(rule, markings[markings.length - 1], name);
    if (!next) break;
    markings.push(next);
  }
  return { model, rule, markings, firings: firings.slice(0, markings.length - 1), position: markings.length - 1 };
}

function begin(game: Game | undefined): void {
  if (!game) notify({ tone: 'warning', title: 'Mend the net’s problems first', detail: 'Results lists them.' });
  select();
  chooseTool('select');
  show(game);
}

export function startGame(timed = false): void {
  const game = gameOf([]);
  begin(game && timed ? { ...game, timed, running: 'chance' } : game);
}

export const stopGame = () => show(undefined);

/** Shows the marking that a trace ends in, with its firings as the history. */
export function showTrace({ sequence, marking }: Trace): void {
  begin(gameOf(sequence ?? [], sequence ? undefined : Int32Array.from(marking), atomicRuleOf));
}

/** The same for a trace among the states of the net's own firing rule. */
export function showSolvedTrace({ sequence, marking }: Trace): void {
  const names = new Set(gameOf([])?.rule.model.transitions.map(({ name }) => name));
  begin(sequence ? gameOf(sequence.filter((name) => names.has(name))) : gameOf([], Int32Array.from(marking)));
}

/** Plays a trace from the initial marking. */
export function replay(trace: Trace): void {
  showTrace(trace);
  const { game } = usePlay.getState();
  if (game?.firings.length) show({ ...game, position: 0, running: 'history' });
}

export function goToStep(step: number, running?: Game['running']): void {
  const { game } = usePlay.getState();
  if (!game) return;
  const position = Math.max(0, Math.min(game.firings.length, step));
  const isOneStep = Math.abs(position - game.position) === 1;
  const move = isOneStep
    ? { firing: Math.min(position, game.position), backwards: position < game.position }
    : undefined;
  const isOver = running === 'history' && position === game.firings.length;
  show({ ...game, position, move, running: isOver ? undefined : running });
}

/** Another firing than the history's next one takes the place of all that followed. */
export function fire(name: string, running?: Game['running']): void {
  const { game } = usePlay.getState();
  const next = game && tryFiring(game.rule, game.markings[game.position], name);
  if (!game || !next) return;
  if (game.firings[game.position] === name) {
    goToStep(game.position + 1, running);
    return;
  }
  const first = Math.max(0, game.position + 1 - MOST_REMEMBERED);
  const firings = [...game.firings.slice(first, game.position), name];
  const markings = [...game.markings.slice(first, game.position + 1), next];
  const move = { firing: firings.length - 1, backwards: false };
  show({ ...game, firings, markings, position: firings.length, move, running });
}

export function fireByChance(running?: Game['running']): void {
  const { game } = usePlay.getState();
  const option = game && drawOption(standingOf(game).options, Math.random());
  if (option) fire(option.name, running);
  else setRunning(undefined);
}

export function setRunning(running: Game['running']): void {
  const { game } = usePlay.getState();
  if (game) show({ ...game, running });
}

/** The one edit that play mode makes. A place whose tokens are right already keeps its expression. */
export function adoptMarking(): void {
  const { game } = usePlay.getState();
  if (!game) return;
  const marking = game.markings[game.position];
  edit((draft) => {
    game.model.places.forEach(({ tokens }, place) => {
      if (tokens !== marking[place]) draft.places[place].tokens = marking[place];
    });
  });
  startGame();
}

// A slider or an undo changes the net under the game, which keeps as much of its history as still can be played.
useDocument.subscribe(({ net, opening }, before) => {
  const { game } = usePlay.getState();
  if (!game) return;
  if (opening !== before.opening) return stopGame();
  const { model } = compiledOf(net);
  if (model === game.model) return;
  if (game.timed) {
    // Its averages were those of another net.
    const fresh = gameOf([]);
    return show(fresh && !net.untimed ? { ...fresh, timed: true, running: game.running } : fresh);
  }
  const ruleFor = ignoresPhases(game) ? atomicRuleOf : ruleOf;
  const isSameNet = model && structureKey(ruleFor(model)) === structureKey(game.rule);
  const firings = net.firing === before.net.firing ? game.firings : [];
  const next = gameOf(firings, isSameNet ? game.markings[0] : undefined, ruleFor);
  show(next && { ...next, position: Math.min(next.position, game.position), running: game.running });
});

// Selecting something, or taking up a tool, is editing.
useSelection.subscribe((selection) => countItems(selection) > 0 && stopGame());
useTool.subscribe(({ tool, typing }) => (tool !== 'select' || typing) && stopGame());
