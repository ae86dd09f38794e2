import { formatNumber, listNames } from '../../../../core/text.ts';
import { machineLabel } from '../found.ts';
import { Badge, findingsOf, Table } from './parts.tsx';

export const OpenProcesses = findingsOf('openProcesses', ({ found: { machines, buffers, reductions } }) => (
  <>
    <Table
      isWordy
      label="Machines"
      head={['Machine']}
      rows={machines.map(({ places, transitions }, at) => ({
        nodes: [...places, ...transitions],
        cells: [
          <>
            <Badge index={at}>{machineLabel(at)}</Badge>
            {listNames(transitions, 4)}
          </>,
        ],
      }))}
    />
    <p>A buffer is stable when it receives fewer tokens than its machine could take if it never had to wait.</p>
    <Table
      isWordy
      label="Buffers"
      head={['Buffer', 'In < could take', 'Margin']}
      rows={buffers.map(({ place, inflow, capacity, margin }) => ({
        nodes: [place],
        cells: [place, `${formatNumber(inflow)} < ${formatNumber(capacity)}`, formatNumber(margin)],
      }))}
    />
    {reductions.map(({ buffer, leader }) => (
      <p key={buffer}>
        {buffer} is filled and emptied in step with {leader}.
      </p>
    ))}
  </>
));
