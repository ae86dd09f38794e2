import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { Facts, findingsOf } from './parts.tsx';

export const MeanValues = findingsOf('meanValues', ({ found }) => (
  <Facts
    facts={[
      ['Vertices of the graph', found.vertices],
      ['Unlikely branches cut', found.cutBranches],
      ['Their share of all firings', found.cutBranches > 0 && `${formatShort(100 * found.cutShare, 2)} %`],
    ]}
  />
));
