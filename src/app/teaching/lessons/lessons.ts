import { readNative } from '../../../core/formats/native.ts';
import { withParameters } from '../../../core/net/compile.ts';
import { emptyNet, type Net } from '../../../core/net/schema.ts';
import kanban from '../../../examples/kanban.json?raw';
import queue from '../../../examples/mm1k.json?raw';
import slowestLoop from '../../../examples/slowest-loop.json?raw';
import {
  concurrentPairs,
  conflicts,
  hasMarkedLoop,
  hasRatio,
  isTimed,
  keepFiring,
  near,
  queueHas,
  throughput,
  totalDelay,
  totalTokens,
  type Work,
} from './checks.ts';
import conflict from './nets/conflict.json?raw';
import servers from './nets/servers.json?raw';

interface Step {
  task: string;
  /** For a learner who is stuck: what to do, in full. */
  hint?: string;
  isDone(work: Work): boolean;
  /** What there is to see, once it is done. */
  finding: string;
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  start(): Net;
  steps: Step[];
}

const netOf = (text: string) => readNative(text).net;
const states = ({ solution }: Work) => solution?.states ?? 0;
const immediateConflicts = (work: Work) => conflicts(work).filter((pair) => !pair.some(isTimed));
/** The delivery net's mean delays are 1, 2, 1 and 4. */
const keepsDelays = (work: Work) => near(totalDelay(work), 8);

export const lessons: Lesson[] = [
  {
    id: 'first-net',
    title: 'Your first net',
    summary: 'Draw a machine that works and rests, play it, and read how long it does each.',
    start: emptyNet,
    steps: [
      {
        task: 'Pick the circle in the tool strip and click the canvas to add a place. Then give it a token: press +, or type 1 under Tokens.',
        isDone: (work) => totalTokens(work) > 0,
        finding: 'A place is a condition, such as “the machine works”. The token says that it holds now.',
      },
      {
        task: 'Drag from the place to empty canvas, and you get a transition. Drag on from it to make a second place, then a second transition, and from that back to the first place.',
        hint: 'If dragging moves the place, pick the Arc tool first (key A). Results warns that the net halts until the loop is closed.',
        isDone: hasMarkedLoop,
        finding:
          'A transition is an event. It takes a token along each arc that comes in, and gives one along each that goes out.',
      },
      {
        task: 'Press Play in the top bar, and fire two transitions by clicking them.',
        isDone: ({ firings }) => firings >= 2,
        finding: 'Only a transition whose input places have tokens can fire. Where the tokens lie is the marking.',
      },
      {
        task: 'Go back to Edit. Select a transition and change its rate, until a place holds 0.75 tokens on average.',
        hint: 'The token must stay three times as long in one place as in the other. Type 3 as the Rate of either transition.',
        isDone: ({ solution }) => [...(solution?.places.values() ?? [])].some(({ value }) => near(value, 0.75)),
        finding: 'A rate of 3 is a mean delay of 1/3. The token spends its time in proportion to the delays.',
      },
    ],
  },
  {
    id: 'conflict',
    title: 'Conflict and concurrency',
    summary: 'Make two events compete for a token, and two others ignore each other.',
    start: () => netOf(conflict),
    steps: [
      {
        task: 'A caller waits, talks, and calls again. Let her also give up: draw a new transition from the marked place, and an arc from it back to that place.',
        hint: 'Pick the Arc tool (key A). Drag from waiting to empty canvas, then from the new bar back to waiting.',
        isDone: (work) => conflicts(work).some((pair) => keepFiring(work, pair)),
        finding: 'Two transitions want one token: they are in conflict. Both draw a delay, and the shorter wins.',
      },
      {
        task: 'Change a rate, so that one of the two rivals fires three times as often as the other.',
        hint: 'Select answer, and type 3 as its Rate.',
        isDone: (work) => conflicts(work).some((pair) => hasRatio(work, pair, 3)),
        finding: 'In a race of exponential delays, each wins in proportion to its rate.',
      },
      {
        task: 'Beside this loop draw another, of two places and two transitions, with a token of its own.',
        hint: 'Add a place with the circle tool, press +, and drag round as in the first lesson. No arc may join the two loops.',
        isDone: (work) => states(work) >= 4 && concurrentPairs(work).some((pair) => keepFiring(work, pair)),
        finding:
          'The loops are concurrent: neither takes anything from the other, so the first one’s numbers have not moved.',
      },
      {
        task: 'Open the States tab and count the markings.',
        isDone: (work) => work.panel === 'States' && states(work) >= 4,
        finding: 'Each state of one loop occurs with each of the other. Concurrency multiplies states.',
      },
    ],
  },
  {
    id: 'markov-chain',
    title: 'From net to Markov chain',
    summary: 'See the chain behind a queue, and solve its balance equations in your head.',
    start: () => ({ ...netOf(queue), measures: [] }),
    steps: [
      {
        task: 'This queue has room for K customers. Use the slider to make room for just two.',
        isDone: (work) => states(work) === 3,
        finding: 'Three markings can be reached: 0, 1 or 2 customers.',
      },
      {
        task: 'Open the States tab. Its Table lists each state’s probability, and its Chain the rates between them.',
        isDone: (work) => work.panel === 'States' && states(work) === 3,
        finding: 'Each marking is a state of a Markov chain, and each firing an edge with its transition’s rate.',
      },
      {
        task: 'Change the rates until the three states are equally likely.',
        hint: 'Make λ equal to μ.',
        isDone: (work) => queueHas(work, [1 / 3, 1 / 3, 1 / 3]),
        finding:
          'In the long run the flow up an edge equals the flow back: λ π(n) = μ π(n + 1). Equal rates give equal probabilities.',
      },
      {
        task: 'Now let customers arrive twice as fast as they are served. Work out the three probabilities before you look.',
        hint: 'Set λ to 2 and μ to 1.',
        isDone: (work) => queueHas(work, [1 / 7, 2 / 7, 4 / 7]),
        finding: 'Each is twice the last, and they add up to 1: they are 1/7, 2/7 and 4/7.',
      },
      {
        task: 'Under Results, add a measure for the probability that the queue is full. P{#queue == 0} would be the probability that it is empty.',
        hint: 'Press Add beside Measures, and type P{#queue == 2}.',
        isDone: ({ model, solution }) =>
          model.measures.some(
            ({ name, terms }) => terms.length > 0 && near(solution?.measures.get(name)?.value, 4 / 7),
          ),
        finding:
          'A measure is a sum over the states of the chain. This one is the share of customers who are turned away. Press ? beside it to see that sum, and its formula in λ and μ.',
      },
    ],
  },
  {
    id: 'servers',
    title: 'Immediate transitions and servers',
    summary: 'Serve several tokens at once, and make a choice that takes no time.',
    start: () => netOf(servers),
    steps: [
      {
        task: 'Three jobs go round, but a transition serves one at a time. Select a hollow transition, and give it 2 servers.',
        isDone: ({ model }) => model.transitions.some((each) => isTimed(each) && each.servers === 2),
        finding: 'With two tokens waiting it runs two clocks, so it fires twice as fast.',
      },
      {
        task: 'Give both hollow transitions so many servers that no job ever waits.',
        hint: 'There are three jobs, so type 3 under Servers for each, or press ∞.',
        isDone: (work) =>
          work.model.transitions.filter((each) => isTimed(each) && each.servers >= totalTokens(work)).length >= 2,
        finding: 'Each job now goes round on its own in 2 units of time, so three give a throughput of 1.5.',
      },
      {
        task: 'Some jobs fail the inspection. Add a second immediate transition (key I), with an arc from the place before the thin bar, and an arc to the place where the jobs start.',
        hint: 'Put the bar down on empty canvas. Drag from inspect to it, and from it to jobs.',
        isDone: (work) => immediateConflicts(work).some((pair) => keepFiring(work, pair)),
        finding: 'The place before them holds 0 tokens on average. No time passes there: such a marking is vanishing.',
      },
      {
        task: 'Immediate transitions are drawn by weight. Change a weight, so that one job in five goes one way.',
        hint: 'One in five is one against four. Select pass, and type 4 as its Weight.',
        isDone: (work) => immediateConflicts(work).some((pair) => hasRatio(work, pair, 4)),
        finding: 'Only the ratio of the weights counts: 4 and 1 are the same as 0.8 and 0.2.',
      },
    ],
  },
  {
    id: 'bottlenecks',
    title: 'Bottlenecks and bounds',
    summary: 'Find what limits a system from its structure alone, and spend where it helps.',
    start: () => netOf(slowestLoop),
    steps: [
      {
        task: 'Clerks and vans each go round a loop. Open the Methods tab, and in it the row “Slowest semiflow”.',
        isDone: ({ inspected }) => inspected === 'bounds-semiflow',
        finding: 'Two vans with 5 units of work a round allow at most 2/5 deliveries. No state was listed to prove it.',
      },
      {
        task: 'Raise that upper bound to 0.5 or more by adding clerks or vans. Only one of them helps. Leave the delays alone.',
        hint: 'The vans’ loop is the slowest. Set vans to 3 or more.',
        isDone: (work) =>
          keepsDelays(work) && [...(work.bounds?.transitions.values() ?? [])].some(({ upper = 0 }) => upper > 0.499),
        finding: 'With enough vans the bottleneck moves to the clerks: two of them, with 4 units of work, allow 2/4.',
      },
      {
        task: 'You can pay for nine clerks and vans in all. Share them so that the true throughput is above 0.75.',
        hint: 'A clerk’s round is 4 units of work, and a van’s is 5. Share them in that ratio.',
        isDone: (work) =>
          keepsDelays(work) &&
          totalTokens(work) <= 9 &&
          work.model.transitions.some((each) => throughput(work, each) > 0.75),
        finding:
          'It pays to balance the loops. The true value stays below the bound, since each loop sometimes waits for the other.',
      },
    ],
  },
  {
    id: 'explosion',
    title: 'When states explode',
    summary: 'Grow a factory until its chain is out of reach, and still get answers.',
    start: () => withParameters(netOf(kanban), new Map([['N', 1]])),
    steps: [
      {
        task: 'With one card in each cell this factory has 160 states, as the status line says. Guess the number for two cards, then set N to 2.',
        isDone: (work) => states(work) > 4000,
        finding: 'Two cards give 4,600 states, for the same drawing.',
      },
      {
        task: 'Raise N until there are more than 50,000 states.',
        isDone: (work) => states(work) > 50_000,
        finding: 'Three cards give 58,400, and five give more than two and a half million.',
      },
      {
        task: 'In the Methods tab, set “Results use” to Simulation.',
        isDone: ({ solution }) => solution?.kind === 'simulation',
        finding: 'Simulation keeps one marking at a time. The price is an interval in place of an exact number.',
      },
      {
        task: 'Set “Results use” to the operational linear program, and type 100 for N.',
        isDone: (work) => work.solution?.kind === 'bounds' && totalTokens(work) >= 400,
        finding:
          'No computer could list these states. Bounds read the structure alone, so their cost does not grow with the tokens.',
      },
    ],
  },
];
