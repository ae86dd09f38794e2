import { useMethodChoice } from '../../../store/methodChoice.ts';
import { NumberField } from '../../../ui/fields/NumberField.tsx';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { Facts, type FindingsProps } from './parts.tsx';

const choose = useMethodChoice.setState;

export function Simulation({ solution }: FindingsProps) {
  const { seed, precision } = useMethodChoice();
  const found = solution?.explanation?.simulation;
  return (
    <>
      <div className="fields">
        <div className="half">
          <span className="field-label">Seed</span>
          <NumberField
            label="Seed"
            value={seed}
            placeholder={found && String(found.seed)}
            check={(value) =>
              Number.isSafeInteger(value) && value >= 0 ? undefined : 'Type a whole number, 0 or more.'
            }
            onChange={(value) => choose({ seed: value })}
            onClear={() => choose({ seed: undefined })}
          />
        </div>
        <div className="half">
          <span className="field-label">Precision, ± %</span>
          <NumberField
            label="Precision in percent"
            value={precision && Number(formatShort(100 * precision))}
            placeholder={found && formatShort(100 * found.wantedPrecision)}
            check={(value) =>
              value >= 0.001 && value < 100 ? undefined : 'Type a percentage from 0.001 to below 100.'
            }
            onChange={(value) => choose({ precision: value / 100 })}
            onClear={() => choose({ precision: undefined })}
          />
        </div>
      </div>
      {found && (
        <div className="finding">
          <Facts
            facts={[
              ['Runs', found.runs],
              ['Firings', found.firings],
              ['Precision reached', Number.isFinite(found.precision) && `± ${formatShort(100 * found.precision, 2)} %`],
            ]}
          />
        </div>
      )}
    </>
  );
}
