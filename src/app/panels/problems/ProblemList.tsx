import type { Problem } from '../../../core/net/problems.ts';
import { counted, formatCount } from '../../../core/text.ts';
import { Callout } from '../../ui/Callout.tsx';
import { useLights } from '../../ui/useLights.ts';
import { goTo } from './goTo.ts';
import './ProblemList.css';

const MOST = 20;

/** The faults of places, transitions and arcs. Each leads to the field at fault. */
export function ProblemList({ problems }: { problems: Problem[] }) {
  const shown = new Map(problems.slice(0, MOST).map((problem) => [problem.message, problem]));
  return (
    <Callout tone="error" title={`${counted(problems.length, 'problem')} to mend before solving`}>
      <ul className="problem-list" aria-label="Problems">
        {[...shown].map(([message, problem]) => (
          <ProblemLink key={message} {...problem} />
        ))}
      </ul>
      {problems.length > MOST && <p className="muted">And {formatCount(problems.length - MOST)} more.</p>}
    </Callout>
  );
}

function ProblemLink({ subject: { kind, key, nodes }, message }: Problem) {
  return (
    <li>
      <button
        type="button"
        {...useLights(nodes)}
        onClick={() => goTo(nodes, kind === 'arc' ? { arcs: [key] } : { nodes })}
      >
        {message} <span className="problem-show">Show</span>
      </button>
    </li>
  );
}
