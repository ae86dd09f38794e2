import { formatNumber } from '../../../../core/text.ts';
import { Facts, findingsOf, Table } from './parts.tsx';

export const Regenerative = findingsOf('dspn', ({ found, solution }) => (
  <>
    <Table
      label="Fixed delays"
      head={['Fixed delay', 'Time']}
      rows={found.clocks.map(({ transition, delay }) => ({
        nodes: [transition],
        cells: [transition, formatNumber(delay)],
      }))}
    />
    <Facts
      facts={[
        ['Tangible states', solution.states],
        ['Regeneration points', found.chains?.embedded.length],
      ]}
    />
  </>
));
