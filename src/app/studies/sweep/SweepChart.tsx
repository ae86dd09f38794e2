import { Suspense } from 'react';
import { differences, valuesOf } from '../../../core/net/edits/scenarios.ts';
import type { Net } from '../../../core/net/schema.ts';
import type { Span } from '../../../core/studies/sweep/sweepRange.ts';
import { LineChart } from '../../ui/charts/LineChart.tsx';
import { onDemand } from '../../ui/onDemand.tsx';
import { type Knob, turnKnobs } from '../frame/knobs.ts';
import { axisTitleOf, datumOf, type ResultChoice } from '../frame/resultChoices.ts';
import { usePinned } from '../scenarios/pinned.ts';
import type { Swept } from './sweepPoints.ts';
import type { Band } from './useBand.ts';

const HeatMap = onDemand(async () => (await import('../../ui/charts/HeatMap.tsx')).HeatMap);

interface SweepChartProps {
  label: string;
  net: Net;
  swept: Swept;
  band: Band | undefined;
  knobs: Knob[];
  spans: Span[];
  results: ResultChoice[];
  log: boolean;
}

export function SweepChart({ label, net, swept: { axes, points }, band, knobs, spans, results, log }: SweepChartProps) {
  const pinned = usePinned();
  const [x, y] = axes.map(({ name, values }, axis) => ({ ...spans[axis], title: name, values }));
  const z = { title: axisTitleOf(results), log };
  const places: { shape: 'present' | 'pinned'; at: number[] }[] = [
    { shape: 'present', at: knobs.map(({ value }) => value) },
  ];
  // The pin lies on the chart only while it differs in nothing else.
  if (pinned && differences(pinned, net).every(({ name }) => knobs.some((knob) => knob.name === name))) {
    places.unshift({ shape: 'pinned', at: knobs.map(({ name, value }) => valuesOf(pinned).get(name) ?? value) });
  }
  const marks = places.map(({ shape, at }) => ({ shape, label: shape, x: at[0], y: at[1] }));
  const shared = { label, marks, pickHint: `Click to set ${axes.map(({ name }) => name).join(' and ')}` };

  if (y) {
    return (
      <Suspense>
        <HeatMap
          {...{ ...shared, x, y, z }}
          cell={({ column, row }) => {
            const point = points.get(String([column, row]));
            return point && datumOf(point, results[0]);
          }}
          onPick={({ column, row }) => turnKnobs(knobs, [x.values[column], y.values[row]])}
        />
      </Suspense>
    );
  }
  const solved = x.values.flatMap((value, index) =>
    points.has(String(index)) ? { value, bounds: band?.points.get(String(index)), ...points.get(String(index)) } : [],
  );
  return (
    <LineChart
      {...shared}
      x={{ ...x, ends: x.values.length > 1 ? [x.values[0], x.values[x.values.length - 1]] : undefined }}
      y={z}
      xs={solved.map(({ value }) => value)}
      series={results.map((result) => ({
        label: result.label,
        data: solved.map((point) => datumOf(point, result)),
        bounds: band && { data: solved.map(({ bounds = {} }) => datumOf(bounds, result)), isCurrent: band.isCurrent },
      }))}
      onPick={(index) => turnKnobs(knobs, [solved[index].value])}
    />
  );
}
