import { counted, formatNumber, listNames } from '../../../../core/text.ts';
import { semiflowWords } from '../found.ts';
import { cycleFindingsOf, Facts, Table } from './parts.tsx';

export const Queueing = cycleFindingsOf(
  'bounds-queueing',
  ({ found: { component, stations, cycleTime, components } }) => (
    <>
      <p>
        The slowest of {counted(components.found, 'P-component')} is <b>{semiflowWords(component, 12)}</b>, with{' '}
        {counted(component.tokens, 'customer')}.
      </p>
      <Table
        isWordy
        label="Stations"
        head={['Station', 'Demand', 'Servers', 'Busy']}
        rows={stations.map(({ transitions, demand, servers, utilisation }) => ({
          nodes: transitions,
          cells: [listNames(transitions, 3), formatNumber(demand), servers, `${Math.round(100 * utilisation)} %`],
        }))}
      />
      <Facts
        facts={[
          ['A cycle without queueing', formatNumber(component.cycleTime)],
          ['With queueing, at least', formatNumber(cycleTime)],
        ]}
      />
    </>
  ),
);
