import { counted, formatNumber, listNames } from '../../../../core/text.ts';
import { Tex } from '../../../ui/Tex.tsx';
import { Facts, findingsOf, Table } from './parts.tsx';
import { numberTex } from './tex.ts';

/** A larger matrix does not fit the column. */
const MOST_PHASES = 4;

export const Qbd = findingsOf('qbd', ({ found: { place, repeatsFrom, drifts, blocks, ...sizes } }) => (
  <>
    <p>
      <b>{place}</b> is unbounded. With {counted(repeatsFrom, 'token')} or more in it, the chain repeats. It is stable,
      since a long queue is emptied faster than it is filled:
    </p>
    <Table
      isWordy
      label="Drift"
      head={['', 'Tokens per unit of time']}
      rows={drifts.flatMap(({ fillers, emptiers, inflow, outflow }) => [
        { nodes: fillers, cells: [`In, by ${listNames(fillers, 3) || 'nothing'}`, formatNumber(inflow)] },
        { nodes: emptiers, cells: [`Out, by ${listNames(emptiers, 3)}`, formatNumber(outflow)] },
      ])}
    />
    <Facts
      facts={[
        ['Load', drifts.map(({ load }) => formatNumber(load)).join(', ')],
        ['Phases of a level', sizes.phaseCount],
        ['Tokens to a level', sizes.width > 1 && sizes.width],
        ['States below the levels', sizes.boundaryStates],
      ]}
    />
    {blocks && blocks.R.length <= MOST_PHASES && (
      <p className="finding-formula">
        <Tex>{'\\pi_{n+1} = \\pi_n R,'}</Tex>
        <Tex>{`R = \\begin{pmatrix}${blocks.R.map((row) => row.map(numberTex).join('&')).join('\\\\')}\\end{pmatrix}`}</Tex>
      </p>
    )}
  </>
));
