import { useState } from 'react';
import type { Estimate, Kind } from '../../../core/methods/solution.ts';
import { useSelection } from '../../store/selection.ts';
import { ChangeValue } from '../../studies/scenarios/ChangeValue.tsx';
import { Button } from '../../ui/Button.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { useLights } from '../../ui/useLights.ts';
import { ExplainButton } from '../explain/ExplainButton.tsx';
import { goTo } from '../problems/goTo.ts';
import { type Column, type NodeResult, sizeOf } from './columns.ts';
import { Distribution } from './Distribution.tsx';
import { ProvedRange } from './ProvedRange.tsx';

interface NodeRowProps {
  noun: 'place' | 'transition';
  name: string;
  result: NodeResult | undefined;
  pinned: NodeResult | undefined;
  column: Column;
  columns: Column[];
  kind: Kind;
  fullBar: number;
  copies: boolean;
}

/** One quantity of a node; it unfolds to show the others. */
export function NodeRow({ noun, name, result, pinned, column, columns, kind, fullBar, copies }: NodeRowProps) {
  const [open, setOpen] = useState(false);
  const selected = useSelection(({ nodes }) => nodes.has(name));
  const lights = useLights([name]);
  const estimate = column.of(result);
  const hasRange = estimate && column === columns[0] && kind !== 'bounds' && !pinned;
  return (
    <>
      <tr className="node-row" data-name={name} data-selected={selected} {...lights}>
        <th scope="row">
          <button type="button" className="truncated" title={name} aria-expanded={open} onClick={() => setOpen(!open)}>
            {name}
          </button>
        </th>
        <td className="node-bar">{estimate && <Bar estimate={estimate} fullBar={fullBar} />}</td>
        <td className="node-range">{hasRange && <ProvedRange kind={noun} name={name} />}</td>
        <td>
          <EstimateValue estimate={estimate} kind={kind} />
          {pinned && <ChangeValue now={estimate} pinned={column.of(pinned)} />}
          {(estimate || !column.aspect) && <ExplainButton kind={noun} name={name} aspect={column.aspect} />}
        </td>
      </tr>
      {open && (
        <tr className="node-details" {...lights}>
          <td colSpan={4}>
            <dl>
              {columns
                .filter((other) => other !== column && other.of(result))
                .map(({ title, meaning, aspect, of }) => (
                  <div key={title} data-name={`${title} of ${name}`}>
                    <dt title={meaning}>{title}</dt>
                    <dd>
                      <EstimateValue estimate={of(result)} kind={kind} />
                      <ExplainButton kind={noun} {...{ name, aspect }} />
                    </dd>
                  </div>
                ))}
            </dl>
            {result?.distribution && <Distribution place={name} distribution={result.distribution} copies={copies} />}
            <Button variant="link" onClick={() => goTo([name])}>
              Select on the net
            </Button>
          </td>
        </tr>
      )}
    </>
  );
}

/** Solid as far as the value or the lower bound, and pale from there to the upper bound. */
function Bar({ estimate, fullBar }: { estimate: Estimate; fullBar: number }) {
  const width = (value: number) => ({ width: value > 0 ? `max(2px, ${100 * Math.min(1, value / fullBar || 1)}%)` : 0 });
  return (
    <div className="bar">
      {estimate.value === undefined && <span className="bar-reach" style={width(sizeOf(estimate))} />}
      <span style={width(estimate.value ?? estimate.lower ?? 0)} />
    </div>
  );
}
