import type { LpConstraint, LpVariable, VariableKind } from '../../../../core/methods/bounds/lp/ledger.ts';
import { nodesIn } from '../../../../core/net/expressions/nodesIn.ts';
import { toText } from '../../../../core/net/expressions/write.ts';
import { counted, listNames } from '../../../../core/text.ts';
import { EstimateValue } from '../../../ui/numbers/EstimateValue.tsx';
import { Tex } from '../../../ui/Tex.tsx';
import { LAWS } from '../../methods/findings/LinearProgram.tsx';
import { Table } from '../../methods/findings/parts.tsx';
import { nameTex, numberTex } from '../../methods/findings/tex.ts';
import { estimateOfTerm, leavesOf } from '../terms.ts';
import { Line, Step, type StepsProps } from './Step.tsx';

const LETTERS: Record<VariableKind, string> = {
  tokens: 'm',
  firings: '\\sigma',
  enabled: 'p',
  busy: 'b',
  throughput: 'x',
  flow: 'f',
};
const MOST_TERMS = 12;

const variableTex = ({ kind, nodes }: LpVariable) =>
  `${LETTERS[kind]}(${nodes.slice(0, 3).map(nameTex).join(', ')}${nodes.length > 3 ? ', \\ldots' : ''})`;

/** A weighted sum, cut short. */
export function linearTex(terms: (readonly [symbol: string, coefficient: number])[]): string {
  const parts = terms.slice(0, MOST_TERMS).map(([symbol, coefficient], at) => {
    const size = Math.abs(coefficient);
    return `${coefficient < 0 ? '-' : at ? '+' : ''} ${size === 1 ? '' : `${numberTex(size)}\\,`}${symbol}`;
  });
  return `${parts.join(' ') || '0'}${terms.length > MOST_TERMS ? ' + \\cdots' : ''}`;
}

function lawTex({ terms, lower = -Infinity, upper = Infinity }: LpConstraint, variables: LpVariable[]): string {
  const sum = linearTex(terms.map(([variable, coefficient]) => [variableTex(variables[variable]), coefficient]));
  if (lower === upper) return `${sum} = ${numberTex(lower)}`;
  if (upper === Infinity) return `${sum} \\ge ${numberTex(lower)}`;
  return `${lower > -Infinity ? `${numberTex(lower)} \\le ` : ''}${sum} \\le ${numberTex(upper)}`;
}

export function ProgramSteps({ solution, measure, model }: StepsProps) {
  const found = solution.explanation?.['bounds-lp'];
  if (!found) return null;
  const { variables, constraints } = found;
  return (
    <>
      <Step title="Write the laws that every run obeys" source={['haddad', 'section 4.2']}>
        <p>
          They are {counted(constraints.length, 'linear constraint')} on {counted(variables.length, 'variable')}: mean
          tokens m, throughputs x, busy servers b, probabilities p of being enabled, flows f, and firing counts σ. Only
          those that prove a bound are listed.
        </p>
      </Step>
      {leavesOf(measure).map((leaf, at) => {
        const [name] = nodesIn(leaf);
        const isPlace = leaf.type === 'term' && leaf.letter === 'E' && leaf.operand.type === 'place';
        const flow = leaf.type === 'throughput' ? found.transitions.get(name) : undefined;
        const binding = flow ?? (isPlace ? found.places.get(name) : undefined);
        return (
          <Step key={at} title={`Minimise and maximise ${toText(leaf)}`}>
            {binding?.variable !== undefined && (
              <Line>{`\\min, \\max\\ ${linearTex([[variableTex(variables[binding.variable]), flow?.factor ?? 1]])}`}</Line>
            )}
            {!binding && <p className="muted">The proving laws are kept for single places and transitions only.</p>}
            {(['lower', 'upper'] as const).map((side) => (
              <Table
                key={side}
                isWordy
                label={`Laws that prove the ${side} bound of ${toText(leaf)}`}
                head={[`What proves the ${side} bound`]}
                rows={(binding?.[side] ?? []).map((index) => {
                  const law = constraints[index];
                  const cell = (
                    <>
                      <span className="muted">
                        {LAWS[law.kind]} at {listNames(law.nodes, 4)}
                      </span>
                      <br />
                      <Tex>{lawTex(law, variables)}</Tex>
                    </>
                  );
                  return { nodes: law.nodes, cells: [cell] };
                })}
              />
            ))}
            {binding && (
              <p>
                The range is <EstimateValue estimate={estimateOfTerm(at, measure, model, solution)} kind="bounds" />.
              </p>
            )}
          </Step>
        );
      })}
    </>
  );
}
