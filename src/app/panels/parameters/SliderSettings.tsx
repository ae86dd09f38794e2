import { removeParameter } from '../../../core/net/edits/parameters.ts';
import type { Parameter } from '../../../core/net/schema.ts';
import { edit } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { changeParameter } from './changeParameter.ts';
import type { SliderRange } from './sliderRange.ts';

export function SliderSettings({ parameter, range }: { parameter: Parameter; range: SliderRange }) {
  const { name, value, min = -Infinity, max = Infinity } = parameter;
  const limit = (key: 'min' | 'max' | 'step', label: string, check: (limit: number) => string | false) => (
    <div className="third">
      <span className="field-label">{label}</span>
      <NumberField
        label={label}
        value={parameter[key]}
        placeholder={String(range[key] ?? 'smooth')}
        check={(number) => check(number) || undefined}
        onChange={(number) => changeParameter(name, key, number)}
        onClear={() => changeParameter(name, key)}
      />
    </div>
  );
  const remove = () => edit((draft) => removeParameter(draft, name));

  return (
    <div className="fields">
      <Segmented
        label="Scale"
        options={[
          { value: 'linear', label: 'Linear' },
          { value: 'log', label: 'Logarithmic', disabled: value <= 0 },
        ]}
        value={range.log ? 'log' : 'linear'}
        onChange={(scale) => changeParameter(name, 'scale', scale === 'log' ? scale : undefined)}
      />
      {limit('min', 'Minimum', (number) =>
        range.log && number <= 0
          ? 'A logarithmic scale starts above 0.'
          : number >= max && `It must be below the maximum, ${max}.`,
      )}
      {limit('max', 'Maximum', (number) => number <= min && `It must be above the minimum, ${min}.`)}
      {limit('step', 'Step', (number) => number <= 0 && 'It must be more than 0.')}
      {(value < min || value > max) && <p className="muted">The slider is stretched to hold the value, {value}.</p>}
      <Button variant="danger" className="parameter-remove" onClick={remove}>
        Remove parameter
      </Button>
    </div>
  );
}
