import type { Delay, Memory, Transition } from '../../net/schema.ts';
import type { Dialect } from '../import/choices.ts';
import { Draft } from '../import/draft.ts';
import { fitDelay, type Moments, momentsOfSamples } from '../import/fitDelay.ts';
import { requireNumber } from '../import/numbers.ts';
import { refuse } from '../import/refuse.ts';
import type { Element } from '../import/xml.ts';
import { type Flavour, standardFlavour } from './flavour.ts';
import { type Markup, toolData } from './markup.ts';

export const MINING_TOOL = 'StochasticPetriNet';

const MEMORIES = new Map<string, Memory>([
  ['race (resampling)', 'resample'],
  ['race (enabling memory)', 'enabling'],
  ['race (age memory)', 'age'],
]);
const READINGS = {
  prom: "Read as ProM's: an exponential's number is its mean, and a uniform's are its ends. pm4py means otherwise",
  pm4py:
    "Read as pm4py's: an exponential's number is its rate, and a uniform's are its start and width. ProM means otherwise",
};

function property(owner: Element, key: string): string | undefined {
  const data = toolData(owner, MINING_TOOL);
  return data?.all('property').find((each) => each.get('key') === key)?.text || data?.get(key);
}

/** No mark names the writer. pm4py writes version 0.2, and neither a block for the net nor training data. */
export function guessDialect({ net, transitions }: Markup): Dialect {
  const showsProm = (node: Element) =>
    property(node, 'trainingData') || toolData(node, MINING_TOOL)?.get('version') === '0.1';
  const hasPair = (node: Element) =>
    /^(GAMMA|LOGNORMAL)$/.test(property(node, 'distributionType') ?? '') &&
    property(node, 'distributionParameters')?.split(';').length === 2;
  return toolData(net, MINING_TOOL) || transitions.some(showsProm) || transitions.some(hasPair) ? 'prom' : 'pm4py';
}

/** Each takes the file's parameters, and gives a delay or the moments of one that we lack. */
type Laws = Record<string, (...parameters: number[]) => Delay | Moments>;

const COMMON: Laws = {
  IMMEDIATE: () => ({ type: 'immediate' }),
  DETERMINISTIC: (value) => ({ type: 'deterministic', value }),
  NORMAL: (mean, sd) => ({ type: 'normal', mean, sd }),
};
const LAWS: Record<Dialect, Laws> = {
  prom: {
    ...COMMON,
    EXPONENTIAL: (mean) => (mean === 0 ? { type: 'immediate' } : { type: 'exponential', rate: `1 / ${mean}` }),
    UNIFORM: (min, max) => ({ type: 'uniform', min, max }),
    LOGNORMAL: (mu, sigma) => ({ type: 'lognormal', mu, sigma }),
    GAMMA: (shape, scale) => ({ type: 'gamma', shape, rate: 1 / scale }),
    WEIBULL: (shape, scale) => ({ type: 'weibull', shape, scale }),
    BETA: (a, b) => ({ mean: a / (a + b), variance: (a * b) / ((a + b) ** 2 * (a + b + 1)) }),
  },
  pm4py: {
    ...COMMON,
    EXPONENTIAL: (rate) => ({ type: 'exponential', rate }),
    UNIFORM: (min, width) => ({ type: 'uniform', min, max: min + width }),
    LOGNORMAL: (sigma, shift, scale) => {
      const mean = scale * Math.exp(sigma ** 2 / 2);
      if (shift) return { mean: shift + mean, variance: mean ** 2 * Math.expm1(sigma ** 2) };
      return { type: 'lognormal', mu: Math.log(scale), sigma };
    },
    GAMMA: (shape, shift, scale) =>
      shift ? { mean: shift + shape * scale, variance: shape * scale ** 2 } : { type: 'gamma', shape, rate: 1 / scale },
  },
};

/** The stochastic annotations of ProM and pm4py. */
export function miningFlavour({ net, transitions }: Markup, dialect: Dialect): { flavour: Flavour; dialect?: Dialect } {
  const draft = new Draft(dialect === 'prom' ? 'ProM' : 'pm4py');
  const policy = property(net, 'executionPolicy');
  const memory = MEMORIES.get(policy ?? 'race (enabling memory)');

  function transition(node: Element, transition: Transition): void {
    const { name } = transition;
    const number = (text: string, key: string) => requireNumber(text.trim(), `the ${key} of ${name}`, node);
    const type = property(node, 'distributionType');
    if (!type) draft.report.note('Transitions without a distribution were taken to be immediate', name);
    const parameters = (property(node, 'distributionParameters') ?? '').split(';').filter((text) => text.trim());
    readLaw(
      type ?? 'IMMEDIATE',
      parameters.map((text) => number(text, 'parameter')),
      transition,
      node,
    );
    const kind = transition.delay.type;
    if (kind === 'immediate') transition.priority = number(property(node, 'priority') ?? '1', 'priority');
    else transition.memory = kind === 'exponential' ? 'enabling' : (memory ?? 'enabling');
    const weight = number(property(node, 'weight') ?? '1', 'weight');
    // In a race only fixed delays can tie, and a weight of 0 stops no timed transition.
    if (kind === 'immediate' || (kind === 'deterministic' && weight > 0)) transition.weight = weight;
    if (kind === 'normal') draft.report.note('Normal delays are cut at zero', name);
  }

  function readLaw(type: string, parameters: number[], transition: Transition, node: Element): void {
    const law = Object.hasOwn(LAWS[dialect], type) ? LAWS[dialect][type] : undefined;
    const isSampled = /^(GAUSSIAN_KERNEL|HISTOGRAM|LOGSPLINE)$/.test(type);
    if (law?.length && parameters.length !== law.length) {
      refuse(
        node,
        `for ${draft.format}, ${type} takes ${law.length} parameters, but ${transition.name} has ${parameters.length}`,
      );
    }
    const delay = isSampled ? momentsOfSamples(parameters) : law?.(...parameters.slice(0, law.length));
    if (!delay) draft.dropTiming(type, transition);
    else if ('type' in delay) transition.delay = delay;
    else
      fitDelay(
        draft,
        transition,
        `${law && dialect === 'pm4py' ? 'shifted ' : ''}${type.toLowerCase().replace('_', ' ')}`,
        delay,
      );
  }

  function finish(): void {
    const { net: read, report } = draft;
    if (read.transitions.some(({ delay }) => delay.type !== 'immediate')) {
      const unit = property(net, 'timeUnit');
      if (unit) report.note(`Times are in ${unit}`);
      report.note(`Timed transitions have one server each, and race with ${memory ?? 'enabling'} memory`);
      if (!memory || (dialect === 'pm4py' && hasTimedConflict(draft))) {
        report.lose(`${draft.format} chooses among timed transitions by weight. Here they race`);
      }
    }
    if (dialect === 'prom' && read.arcs.some(({ multiplicity }) => multiplicity !== 1)) {
      report.note("Arc weights were kept, though ProM's stochastic importer ignores them");
    }
    if (read.places.some(({ tokens }) => tokens !== 0)) return;
    const fed = new Set(read.arcs.map(({ to }) => to));
    for (const place of read.places.filter(({ name }) => !fed.has(name))) {
      place.tokens = 1;
      report.note('The file holds no tokens, so one was put in each place that nothing leads to', place.name);
    }
  }

  const flavour = { ...standardFlavour(draft), transition, finish };
  const isAmbiguous = (node: Element) => /^(EXPONENTIAL|UNIFORM)$/.test(property(node, 'distributionType') ?? '');
  if (!transitions.some(isAmbiguous)) return { flavour };
  draft.report.note(READINGS[dialect]);
  return { flavour, dialect };
}

function hasTimedConflict({ net }: Draft): boolean {
  const timed = new Set(net.transitions.flatMap(({ name, delay }) => (delay.type === 'immediate' ? [] : name)));
  const outputs = new Map<string, number>();
  for (const { from } of net.arcs) outputs.set(from, (outputs.get(from) ?? 0) + 1);
  return net.arcs.some(({ from, to }) => timed.has(to) && outputs.get(from) !== 1);
}
