import { Ellipsis } from 'lucide-react';
import { memo } from 'react';
import { nameObjection } from '../../../core/net/edits/names.ts';
import { renameParameter } from '../../../core/net/edits/rename.ts';
import type { Parameter } from '../../../core/net/schema.ts';
import { currentNet, edit } from '../../store/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { TextField } from '../../ui/fields/TextField.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { SliderSettings } from './SliderSettings.tsx';
import { useParameterControls } from './useParameterControls.tsx';

interface ParameterRowProps {
  parameter: Parameter;
  /** The net uses it as a count. */
  isCount: boolean;
  /** It was just added, and waits for its name. */
  isNew: boolean;
}

export const ParameterRow = memo(function ParameterRow({ parameter, isCount, isNew }: ParameterRowProps) {
  const { name } = parameter;
  const { range, controls } = useParameterControls(parameter, isCount);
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
      {controls}
      <Popover label={`Slider of ${name}`} trigger={<IconButton icon={Ellipsis} label={`Settings of ${name}`} />}>
        <SliderSettings parameter={parameter} range={range} />
      </Popover>
    </li>
  );
});
