import { isTransition, type NetNode } from '../edits/nodes.ts';
import type { Amount, Arc, Delay, Net, Note, Transition } from '../schema.ts';
import { MOST_DOTS, PLACE_RADIUS } from './outline.ts';
import type { Box } from './plane.ts';

export const LINE_HEIGHT = 15;
/** The mean width of a character. Geometry cannot measure text, and needs it only roughly. */
const CHARACTER_WIDTH = 6.4;
const NOTE_COLUMNS = 52;
const LONGEST_EXPRESSION = 36;

/** What is written beside a node, after its name. */
export interface Caption {
  /** A transition's rate, delay or weight. */
  timing: string;
  /** All else that differs from its default, for a second line. */
  details: string;
}

/** How the net's transitions fire. */
export type Reading = Net['firing'] | 'untimed';

export const readingOf = ({ untimed, firing }: Net): Reading => (untimed ? 'untimed' : firing);

export const textWidth = (text: string) => text.length * CHARACTER_WIDTH;

export function writeAmount(amount: Amount, longest = LONGEST_EXPRESSION): string {
  const text = typeof amount === 'number' ? String(Number(amount.toPrecision(6))) : amount.trim();
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** A count of dots, or the text that stands in a place instead of them. */
export function tokenMark(tokens: Amount): number | { text: string; fontSize: number; isNumber: boolean } {
  const count = Number(tokens);
  if (Number.isInteger(count) && count >= 0 && count <= MOST_DOTS) return count;
  const text = typeof tokens === 'number' ? String(tokens) : writeAmount(tokens, 8);
  return { text, fontSize: Math.min(15, (12 * 1.5 * PLACE_RADIUS) / textWidth(text)), isNumber: !Number.isNaN(count) };
}

export const isOne = (amount: Amount) => Number(amount) === 1;

function writeDelay(delay: Delay): string {
  const call = (name: string, ...amounts: Amount[]) => `${name}(${amounts.map((a) => writeAmount(a)).join(', ')})`;
  switch (delay.type) {
    case 'immediate':
      return '';
    case 'exponential':
      return writeAmount(delay.rate);
    case 'deterministic':
      return call('Det', delay.value);
    case 'erlang':
      return call('Erl', delay.stages, delay.rate);
    case 'hyperexponential':
      return call('Hyp', ...delay.rates);
    case 'phase-type':
      return call('PH', delay.initial.length);
    case 'uniform':
      return call('U', delay.min, delay.max);
    case 'normal':
      return call('N', delay.mean, delay.sd);
    case 'lognormal':
      return call('LogN', delay.mu, delay.sigma);
    case 'gamma':
      return call('Gamma', delay.shape, delay.rate);
    case 'weibull':
      return call('Weib', delay.shape, delay.scale);
  }
}

const guardText = (guard = '') => (guard.trim() ? `[${writeAmount(guard)}]` : '');

function transitionCaption({ delay, guard, servers, weight, priority, memory }: Transition, reading: Reading): Caption {
  const timed = delay.type !== 'immediate';
  const hasClocks = timed && reading !== 'three-phase';
  const weighs = isOne(weight) ? '' : `weight ${writeAmount(weight)}`;
  const details = [
    guardText(guard),
    hasClocks && !isOne(servers) && `${servers === 'infinite' ? '∞' : writeAmount(servers)} servers`,
    timed && weighs,
    !isOne(priority) && `priority ${writeAmount(priority)}`,
    hasClocks && memory !== 'enabling' && `${memory} memory`,
  ];
  return { timing: timed ? writeDelay(delay) : weighs, details: details.filter(Boolean).join(' · ') };
}

/** What is ignored is not shown: servers and memory in three phases, and all but the guard in an untimed net. */
export function captionOf(node: NetNode, reading: Reading): Caption {
  if (isTransition(node))
    return reading === 'untimed' ? { timing: '', details: guardText(node.guard) } : transitionCaption(node, reading);
  return { timing: '', details: node.capacity === undefined ? '' : `capacity ${writeAmount(node.capacity)}` };
}

export const nameArc = ({ from, to, type }: Arc) =>
  `${type === 'inhibitor' ? 'Inhibitor arc' : 'Arc'} from ${from} to ${to}`;

/** Leaves room for a result, so that labels stay where they are when numbers come and go. */
export function labelSize(name: string, { timing, details }: Caption): Pick<Box, 'width' | 'height'> {
  const width = Math.max(textWidth(`${name} ${timing} 0.0000`), textWidth(details));
  return { width, height: (details ? 2 : 1) * LINE_HEIGHT };
}

export function noteLines(text: string): string[] {
  const line = new RegExp(`.{1,${NOTE_COLUMNS}}(?: +|$)|\\S+ *`, 'gu');
  return text.split(/\r?\n/).flatMap((paragraph) => paragraph.match(line)?.map((part) => part.trimEnd()) ?? ['']);
}

export function noteBox({ x, y, text }: Note): Box {
  const lines = noteLines(text);
  const width = lines.reduce((widest, line) => Math.max(widest, textWidth(line)), LINE_HEIGHT);
  return { x, y, width, height: lines.length * LINE_HEIGHT };
}
