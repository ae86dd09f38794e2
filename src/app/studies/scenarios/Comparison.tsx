import { Trash2 } from 'lucide-react';
import type { Cell } from '../../../core/formats/spreadsheet.ts';
import { differences, setParameters, valuesOf } from '../../../core/net/edits/scenarios.ts';
import type { Scenario } from '../../../core/net/schema.ts';
import { estimateColumns, sideBySide } from '../../../core/output/columns.ts';
import { currentNet, edit } from '../../store/document.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TextField } from '../../ui/fields/TextField.tsx';
import { CopyButton } from '../../ui/numbers/CopyButton.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { solvePoints } from '../asking/points.ts';
import { studyKey } from '../asking/studyKey.ts';
import { useAnswer } from '../asking/useAnswer.ts';
import { datumOf, resultChoices } from '../frame/resultChoices.ts';
import { useStudy } from '../frame/studyTab.tsx';
import { ChangeValue } from './ChangeValue.tsx';
import { compareWith, pin, usePinned } from './pinned.ts';

/** The present values and every scenario, side by side. */
export function Comparison({ onClose }: { onClose(): void }) {
  const study = useStudy();
  const { net } = study;
  const pinned = usePinned();
  const columns = [net, ...net.scenarios].map((owner) => new Map([...valuesOf(net), ...valuesOf(owner)]));
  const names = ['Present', ...net.scenarios.map(({ name }) => name)];
  const { answer, isCurrent, failure } = useAnswer(
    columns.map((values) => studyKey(study, values)).join(),
    ({ signal }) => solvePoints(study, columns, signal),
  );
  const points = (isCurrent && answer) || [];
  const results = resultChoices(net);
  const data = columns.map((_, column) => results.map((result) => datumOf(points[column] ?? {}, result)));
  const baseline = pinned && net.scenarios.indexOf(pinned) + 1;
  const table = (): Cell[][] =>
    sideBySide(
      [[''], ...net.parameters.map(({ name }) => [name]), ...results.map(({ label }) => [label])],
      ...columns.map((values, column) =>
        estimateColumns(names[column], [...[...values.values()].map((value) => ({ value })), ...data[column]]),
      ),
    );

  const footer = (
    <>
      <CopyButton label="Copy the comparison" disabled={!points.length} table={table} />
      <Button onClick={pin}>Pin the present values</Button>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Scenarios" width={Math.max(480, 220 + 170 * columns.length)} {...{ onClose, footer }}>
      <table className="comparison" aria-busy={!isCurrent}>
        <thead>
          <tr>
            <td />
            <th scope="col">Present</th>
            {net.scenarios.map((scenario, index) => (
              <ScenarioHeading
                // Not its name, or a column would lose the focus when it is renamed.
                key={`${index} of ${names.length}`}
                {...{ scenario, index }}
                isBaseline={scenario === pinned}
                isPresent={!differences(scenario, net).length}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {net.parameters.map(({ name, value }) => (
            <tr key={name} data-varies={columns.some((values) => values.get(name) !== value)}>
              <th scope="row">
                <i>{name}</i>
              </th>
              {columns.map((values, column) => (
                <td key={column}>
                  {values.get(name)}
                  <span className="change" />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tbody>
          {results.map(({ id, label }, row) => (
            <tr key={id}>
              <th scope="row">{label}</th>
              {data.map(({ [row]: datum }, column) => (
                <td key={column} title={datum.reason}>
                  <EstimateValue estimate={datum} kind={datum.kind ?? 'exact'} />
                  <ChangeValue now={datum} pinned={baseline && baseline !== column ? data[baseline][row] : undefined} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="muted comparison-notes" role="status">
        {isCurrent ? failure : 'Solving…'}
        {points.map(({ error }, column) => error && <p key={column}>{`${names[column]}: ${error.message}`}</p>)}
      </div>
    </Dialog>
  );
}

interface ScenarioHeadingProps {
  scenario: Scenario;
  index: number;
  isBaseline: boolean;
  isPresent: boolean;
}

function ScenarioHeading({ scenario, index, isBaseline, isPresent }: ScenarioHeadingProps) {
  const { name } = scenario;
  const objection = (text: string) => {
    if (!text) return 'A name cannot be empty.';
    const isTaken = text !== name && currentNet().scenarios.some((other) => other.name === text);
    return isTaken ? `A scenario is already named ${text}.` : undefined;
  };
  const rename = (text: string) => {
    edit((draft) => Object.assign(draft.scenarios[index], { name: text }));
    if (isBaseline) compareWith(text);
  };
  return (
    <th scope="col">
      <TextField
        label={`Name of ${name}`}
        value={name}
        check={(text) => objection(text.trim())}
        onChange={(text) => rename(text.trim())}
      />
      <div className="scenario-actions">
        <label title="Show changes against this scenario">
          <input
            type="radio"
            name="baseline"
            aria-label={`Baseline: ${name}`}
            checked={isBaseline}
            onChange={() => compareWith(name)}
          />
          Baseline
        </label>
        <Button
          variant="link"
          aria-label={`Apply ${name}`}
          title="Set the parameters to these values"
          disabled={isPresent}
          onClick={() => edit((draft) => setParameters(draft, valuesOf(scenario)))}
        >
          Apply
        </Button>
        <IconButton
          icon={Trash2}
          label={`Remove ${name}`}
          onClick={() => edit((draft) => draft.scenarios.splice(index, 1))}
        />
      </div>
    </th>
  );
}
