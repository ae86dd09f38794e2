import type { Net } from '../../net/schema.ts';
import type { WriteContext, Written } from '../writers.ts';

/** Graphviz reads escapes and entities even inside quotes. */
const escaped = (text: string) =>
  text
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/\p{Cc}/gu, ' ');

export async function write(net: Net, { stateGraph, report }: WriteContext): Promise<Written> {
  const { places, size, start, target, marking, isVanishing, transition, intensity } = await stateGraph();
  const names = places.map(escaped);
  const lines = [`digraph "${escaped(net.name)}" {`, '  node [shape=box, style=rounded];'];
  for (let state = 0; state < size; state++) {
    const tokens = marking(state);
    const held = names.flatMap((name, place) => (tokens[place] ? `${name}: ${tokens[place]}` : []));
    const look = `${isVanishing(state) ? ', style="rounded,dashed"' : ''}${state ? '' : ', peripheries=2'}`;
    lines.push(`  s${state} [label="${held.join('\\n') || 'empty'}"${look}];`);
    for (let edge = start[state]; edge < start[state + 1]; edge++) {
      const speed = intensity ? ` (${Number(intensity(edge).toPrecision(6))})` : '';
      lines.push(`  s${state} -> s${target[edge]} [label="${escaped(transition(edge))}${speed}"];`);
    }
  }
  report.note('The initial marking has a double outline, and vanishing ones are dashed');
  if (intensity) report.note('An edge gives the rate of its firing, or the weight of an immediate one');
  return { content: `${lines.join('\n')}\n}\n` };
}
