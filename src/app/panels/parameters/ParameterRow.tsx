import { Ellipsis } from 'lucide-react';
import { memo, useState } from 'react';
import { nameObjection } from '../../../core/net/edits/names.ts';
import { renameParameter } from '../../../core/net/edits/rename.ts';
import type { Parameter } from '../../../core/net/schema.ts';
import { currentNet, edit } from '../../store/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import { TextField } from '../../ui/fields/TextField.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { changeParameter } from './changeParameter.ts';
import { Slider } from './Slider.tsx';
import { SliderSettings } from './SliderSettings.tsx';
import { sliderRange } from './sliderRange.ts';

interface ParameterRowProps {
  parameter: Parameter;
  /** The net uses it as a count. */
  isCount: boolean;
  /** It was just added, and waits for its name. */
  isNew: boolean;
}

export const ParameterRow = memo(function ParameterRow({ parameter, isCount, isNew }: ParameterRowProps) {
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

  return (
    <li className="parameter">
      <TextField
        className="inline-field parameter-name"
        label={`Name of ${name}`}
        title={name}
        value={name}
        autoFocus={isNew}
        check={(text) => nameObjection(currentNet(), 'parameter', text.trim(), name)}
        onChange={(text) => edit((draft) => renameParameter(draft, name, text.trim()))}
      />
      <Slider label={name} value={value} range={range} onChange={slide} />
      <NumberField label={`Value of ${name}`} value={value} onChange={(next) => changeParameter(name, 'value', next)} />
      <Popover label={`Slider of ${name}`} trigger={<IconButton icon={Ellipsis} label={`Settings of ${name}`} />}>
        <SliderSettings parameter={parameter} range={range} />
      </Popover>
    </li>
  );
});
