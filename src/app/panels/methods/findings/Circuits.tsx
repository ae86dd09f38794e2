import { formatNumber } from '../../../../core/text.ts';
import { groupLetter } from '../found.ts';
import { Badge, cycleFindingsOf, Facts, Table } from './parts.tsx';

export const Circuits = cycleFindingsOf('bounds-circuits', ({ found: { circuits, cycleTime } }) => (
  <>
    <Table
      isWordy
      label="Circuits"
      head={['Circuit', 'Delay', 'Rounds']}
      rows={circuits.map(({ transitions, places, delay, times }, at) => ({
        nodes: [...transitions, ...places],
        cells: [
          <>
            <Badge index={at}>{groupLetter(at)}</Badge>
            {transitions.join(' → ')}
          </>,
          formatNumber(delay),
          formatNumber(times),
        ],
      }))}
    />
    <Facts facts={[['A cycle takes at least', formatNumber(cycleTime)]]} />
  </>
));
