// What the steps of all methods are put together from.
import { type ReactNode, Suspense } from 'react';
import type { ResultRef, Solution } from '../../../../core/methods/solution.ts';
import type { Model, ModelMeasure } from '../../../../core/net/model.ts';
import type { Topic } from '../../../../core/studies/explain/topic.ts';
import { Tex } from '../../../ui/Tex.tsx';
import { FINDINGS } from '../../methods/findings/list.ts';
import '../../methods/findings/parts.css';

export interface StepsProps {
  solution: Solution;
  /** The one that `solution` answers. */
  model: Model;
  result: ResultRef;
  /** What workers are asked about it. */
  topic: Topic;
  /** The result as a measure. */
  measure: ModelMeasure;
}

const PAPERS = {
  haddad: 'Haddad and Moreaux, “Stochastic Petri Nets”',
  zuberek: 'Zuberek, “Performance Evaluation Using Extended Timed Petri Nets”',
  campos: 'Campos, “Performance Analysis of Live and Bounded Free Choice Systems”',
  silva:
    'Campos and Silva, “Steady-State Performance Evaluation of Totally Open Systems of Markovian Sequential Processes”',
  perez:
    'Pérez-Jiménez, Campos and Silva, “On Approximate Throughput Computation of Deterministic Systems of Sequential Processes”',
};

export type Source = [paper: keyof typeof PAPERS, where: string];

export function Step({ title, source, children }: { title: string; source?: Source; children: ReactNode }) {
  return (
    <li className="finding">
      <h3>{title}</h3>
      {children}
      {source && (
        <cite>
          {PAPERS[source[0]]}, {source[1]}.
        </cite>
      )}
    </li>
  );
}

/** Mathematics on a line of its own, which wraps after + and =. */
export function Line({ children }: { children: string }) {
  return (
    <div className="explain-math">
      <Tex>{children}</Tex>
    </div>
  );
}

/** What the Methods panel shows of a method. */
export function Findings({
  solution,
  result,
  id = solution.method,
}: Pick<StepsProps, 'solution' | 'result'> & { id?: string }) {
  const Shown = FINDINGS.get(id);
  return <Suspense>{Shown && <Shown {...{ id, solution, result }} />}</Suspense>;
}

export const Wrap = ({ children }: { children: ReactNode }) => <span className="explain-wrap">{children}</span>;
