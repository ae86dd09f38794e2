import { reference } from '../../net/expressions/build.ts';
import { parseExpression } from '../../net/expressions/parse.ts';
import { type Expression, nodesOf } from '../../net/expressions/syntax.ts';
import type { PlainNet } from '../export/plainNet.ts';
import type { Render } from '../export/render.ts';
import type { Report } from '../report.ts';
import { mapOperands } from '../trees.ts';
import { UniqueNames } from '../uniqueNames.ts';

/** The net's measures, mean tokens and throughputs as PRISM's properties, and the rewards that these need. */
export function propertiesOf(
  net: PlainNet,
  render: Render,
  report: Report,
): { rewards: string[]; properties: string[] } {
  if (net.untimed) {
    for (const { name } of net.measures) report.lose('An untimed net has no measures; left out', name);
    return { rewards: [], properties: ['"can_die": Pmax=? [ F !enabled ];'] };
  }
  const rewards = new Map<string, string>();
  const rewardNames = new UniqueNames();
  const reward = (title: string, line: string) => {
    if (!rewards.has(line)) rewards.set(line, rewardNames.take(title));
    return `R{"${rewards.get(line)}"}=?`;
  };
  const vanishes = net.transitions.some(({ delay }) => delay.type === 'immediate');
  const perTime = (query: string) => (vanishes ? `(${query} / S=? [ tangible ])` : query);
  const negatives = new Set(net.parameters.flatMap(({ name, value }) => (value < 0 ? name : [])));
  const mayBeNegative = (node: Expression) =>
    [...nodesOf(node)].some(
      (part) =>
        ('operator' in part && part.operator === '-') ||
        (part.type === 'call' && part.name === 'log') ||
        (part.type === 'parameter' && negatives.has(part.name)),
    );
  const query = (node: Expression): string | undefined => {
    if (node.type === 'throughput') return perTime(`${reward(node.name, `[${node.name}] true : 1;`)} [ S ]`);
    if (node.type !== 'term') return undefined;
    const { letter, operand } = node;
    if (letter === 'E') {
      const title = operand.type === 'place' ? operand.name : 'mean';
      const mean = (amount: string) => `${reward(title, `tangible : ${amount};`)} [ S ]`;
      const text = render(operand);
      // PRISM refuses a negative reward.
      return perTime(
        mayBeNegative(operand) ? `(${mean(`max(${text}, 0)`)} - ${mean(`max(-(${text}), 0)`)})` : mean(text),
      );
    }
    const condition = render(operand, 'condition');
    if (letter === 'P') return perTime(`S=? [ tangible & (${condition}) ]`);
    return letter === 'F' ? `P=? [ F ${condition} ]` : `${reward('time', 'tangible : 1;')} [ F ${condition} ]`;
  };
  /** A query stands in the arithmetic as a name does. */
  const withQueries = (node: Expression): Expression => {
    const text = query(node);
    return text ? reference('parameter', text) : mapOperands(node, withQueries);
  };
  const names = new UniqueNames(['init', 'deadlock']);
  const properties = [
    ...net.measures,
    ...net.places.map(({ name }) => ({ name: `tokens_${name}`, expression: `E{#${name}}` })),
    ...net.transitions.map(({ name }) => ({ name: `throughput_${name}`, expression: `X{${name}}` })),
  ].map(({ name, expression }) => {
    const given = names.take(name.replace(/\W+/g, '_').replace(/^(?![a-z])/i, 'm'));
    if (given !== name) report.note('Renamed to suit PRISM', `${name} → ${given}`);
    return `"${given}": ${render(withQueries(parseExpression(expression)))};`;
  });
  return { rewards: [...rewards].map(([line, name]) => `rewards "${name}" ${line} endrewards`), properties };
}
