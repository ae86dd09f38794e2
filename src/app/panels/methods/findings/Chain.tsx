import { Facts, findingsOf } from './parts.tsx';

export const Chain = findingsOf('ctmc', ({ found, solution }) => (
  <Facts
    facts={[
      ['Tangible states', solution.states],
      ['Vanishing markings removed', found.vanishingMarkings],
      ['Edges', found.edges],
      ['Terminal classes', found.terminalClasses],
      ['Solved by', found.solver],
      ['Sweeps', found.solver === 'iteration' && found.sweeps],
    ]}
  />
));
