import { produce } from 'immer';
import { mainAmount } from '../../../core/net/edits/mainAmount.ts';
import { freshName, namesOf } from '../../../core/net/edits/names.ts';
import { allNodes, findNode } from '../../../core/net/edits/nodes.ts';
import { setParameters } from '../../../core/net/edits/scenarios.ts';
import { quoteName } from '../../../core/net/expressions/syntax.ts';
import type { Net, Parameter } from '../../../core/net/schema.ts';
import { wholeParameters } from '../../../core/net/wholeParameters.ts';
import { edit } from '../../store/document.ts';

/** A number that a study can vary: a parameter, or a rate, weight or token count that is written as a plain number. */
export interface Knob extends Parameter {
  id: string;
  whole: boolean;
  /** The node that holds it, when it is no parameter. */
  node?: string;
}

/** Counts come last, since the state space can explode along them. Otherwise parameters come first. */
export function knobsOf(net: Net): Knob[] {
  const counts = wholeParameters(net);
  const taken = namesOf(net, 'parameter');
  const parameters = net.parameters.map((parameter) => ({
    ...parameter,
    id: `parameter ${parameter.name}`,
    whole: counts.has(parameter.name),
  }));
  const numbers = allNodes(net).flatMap((node): Knob[] => {
    const { noun, value } = mainAmount(node) ?? {};
    const whole = 'tokens' in node;
    if (typeof value !== 'number' || (whole && !value)) return [];
    const name = freshName(taken, whole ? `initial ${node.name}` : `${noun} of ${node.name}`);
    return [{ id: `node ${node.name}`, name, value, whole, node: node.name }];
  });
  const rank = ({ whole, node }: Knob) => (whole ? 2 : 0) + Number(node !== undefined);
  return [...parameters, ...numbers].sort((a, b) => rank(a) - rank(b));
}

function amountOf(draft: Net, { node }: Knob) {
  const found = node === undefined ? undefined : findNode(draft, node);
  return found && mainAmount(found);
}

/** The same net with each of the knobs a parameter. */
export function withKnobs(net: Net, knobs: Knob[]): Net {
  return produce(net, (draft) => {
    for (const knob of knobs.filter(({ node }) => node !== undefined)) {
      amountOf(draft, knob)?.set(quoteName(knob.name));
      draft.parameters.push({ name: knob.name, value: knob.value });
    }
  });
}

export function turnKnobs(knobs: Knob[], values: number[]): void {
  edit((draft) => {
    setParameters(draft, new Map(knobs.map(({ name }, index) => [name, values[index]])));
    for (const [index, knob] of knobs.entries()) amountOf(draft, knob)?.set(values[index]);
  });
}
