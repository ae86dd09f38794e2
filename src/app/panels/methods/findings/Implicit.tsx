import { counted, listNames } from '../../../../core/text.ts';
import { cycleFindingsOf, Table } from './parts.tsx';
import { SlowestSemiflow } from './Semiflow.tsx';

export const Implicit = cycleFindingsOf('bounds-implicit', ({ found: { places, candidates, bottleneck } }) => (
  <>
    <p>
      {places.length
        ? 'These are drawn dashed on the net. Each holds one token fewer than a trap, which never empties, so it stops no firing.'
        : `No implicit place tightens the bound; ${counted(candidates, 'was', 'were')} tried.`}
    </p>
    <Table
      isWordy
      label="Implicit places"
      head={['Place and its trap', 'Tokens']}
      rows={places.map(({ name, trap, tokens }) => ({ nodes: trap, cells: [`${name}: ${listNames(trap)}`, tokens] }))}
    />
    <SlowestSemiflow semiflow={bottleneck} />
  </>
));
