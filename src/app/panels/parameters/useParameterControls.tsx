import { useState } from 'react';
import type { Parameter } from '../../../core/net/schema.ts';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import { changeParameter } from './changeParameter.ts';
import { Slider } from './Slider.tsx';
import { sliderRange } from './sliderRange.ts';

/** The slider and the field that change a parameter's value, and the slider's range. */
export function useParameterControls(parameter: Parameter, isCount: boolean) {
  const { name, value } = parameter;
  // The range is built about the last value that did not come from the slider, so a drag never moves it.
  const settings = JSON.stringify([name, parameter.min, parameter.max, parameter.scale]);
  const [slid, setSlid] = useState<{ settings: string; anchor: number; values: Set<number> }>();
  const anchor = slid?.settings === settings && slid.values.has(value) ? slid.anchor : value;
  const range = sliderRange(parameter, isCount ? Math.round(anchor) : anchor, isCount);

  const slide = (next: number) => {
    const values = slid?.settings === settings && slid.anchor === anchor ? slid.values : new Set<number>();
    setSlid({ settings, anchor, values: values.add(next) });
    changeParameter(name, 'value', next);
  };

  const controls = (
    <>
      <Slider label={name} value={value} range={range} onChange={slide} />
      <NumberField label={`Value of ${name}`} value={value} onChange={(next) => changeParameter(name, 'value', next)} />
    </>
  );
  return { range, controls };
}
