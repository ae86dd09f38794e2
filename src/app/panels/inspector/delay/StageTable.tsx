import { Plus, X } from 'lucide-react';
import { useId } from 'react';
import type { Problem } from '../../../../core/net/problems.ts';
import type { Amount, Transition } from '../../../../core/net/schema.ts';
import { useDocument } from '../../../store/document.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { constantOf, toAmount } from '../../../ui/fields/amounts.ts';
import { ExpressionInput } from '../../../ui/fields/ExpressionInput.tsx';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { ProblemNote } from '../../problems/ProblemNote.tsx';
import { type Targets, useProblems } from '../targets.ts';
import { abridged } from './delayTypes.ts';
import { type Staged, startsOf, withoutStage, withStages } from './stages.ts';

interface Cell {
  label: string;
  /** Its list's path in the file, and its own. */
  list: string;
  path: string;
  amount: Amount | undefined;
  /** Whether a fault of the whole list is marked here. */
  answersForList: boolean;
  /** Changes a delay whose lists are whole. */
  write(delay: Staged, amount: Amount): void;
}

/** What the row of a generator lacks. */
function exitRate(row: Amount[] = [], numberOf: (amount: Amount) => number): number {
  const values = row.map(numberOf);
  const lack = -values.reduce((sum, value) => sum + value, 0);
  return Math.abs(lack) <= 1e-12 * Math.max(...values.map(Math.abs)) ? 0 : lack;
}

function cellsOf(delay: Staged, stage: number, exits: number[]): Cell[] {
  const starts = startsOf(delay);
  const cell = (label: string, key: string, at: string | number, amount: Amount | undefined) => ({
    label,
    list: `delay.${key}`,
    path: `delay.${key}.${at}`,
    amount,
    answersForList: true,
  });
  const start: Cell = {
    ...cell(
      `Probability of stage ${stage + 1}`,
      'initial' in delay ? 'initial' : 'probabilities',
      stage,
      starts[stage],
    ),
    write: (next, amount) => startsOf(next).splice(stage, 1, amount),
  };
  if (delay.type === 'hyperexponential') {
    const rate = cell(`Rate of stage ${stage + 1}`, 'rates', stage, delay.rates[stage]);
    return [start, { ...rate, write: (next, amount) => 'rates' in next && next.rates.splice(stage, 1, amount) }];
  }
  const rates = starts.map((_, to): Cell => {
    const label = `Generator row ${stage + 1}, column ${to + 1}`;
    return {
      ...cell(label, 'generator', `${stage}.${to}`, delay.generator[stage]?.[to]),
      answersForList: exits.some((exit) => exit < 0) ? exits[stage] < 0 : to === stage,
      write: (next, amount) => 'generator' in next && next.generator[stage].splice(to, 1, amount),
    };
  });
  return [start, ...rates];
}

interface StageTableProps {
  targets: Targets<Transition>;
  delay: Staged;
  onChange(delay: Staged): void;
}

/** A row for each stage: the probability of starting there, and its rate or its row of the generator. */
export function StageTable({ targets, delay, onChange }: StageTableProps) {
  const notesId = useId();
  const parameters = useDocument(({ net }) => net.parameters);
  const problems = useProblems(targets).filter(({ subject }) => subject.key === targets.items[0].name);
  const stages = [...startsOf(delay).keys()];
  const numberOf = (amount: Amount) => constantOf(amount, parameters) ?? NaN;
  const exits = 'generator' in delay ? stages.map((stage) => exitRate(delay.generator[stage], numberOf)) : [];
  const rows = stages.map((stage) => cellsOf(delay, stage, exits));
  const problemOf = ({ path, list, answersForList }: Cell) =>
    problems.find(({ field }) => field === path) ?? problems.find(({ field }) => answersForList && field === list);
  const change = (cell: Cell, text: string) => {
    const next = withStages(delay, stages.length);
    cell.write(next, text.trim() ? toAmount(text) : 0);
    onChange(next);
  };
  const noteOf = (problem: Problem) => {
    const cell = rows.flat().find(({ path }) => path === problem.field);
    const place =
      cell?.label ??
      (problem.field.endsWith('generator') ? 'Generator' : problem.field.endsWith('rates') ? 'Rates' : 'Probabilities');
    const placed = { ...problem, reason: `${place}: ${problem.reason}` };
    return <ProblemNote key={problem.field} problem={placed} text={String(cell?.amount ?? '')} />;
  };
  const faults = problems.filter(({ field }) => field.startsWith('delay.'));

  return (
    <>
      <div className="stage-table">
        <table aria-label="Stages">
          <thead>
            <tr>
              <td />
              <th scope="col" title="The probability of starting in this stage">
                {'rates' in delay ? 'Probability' : 'Start'}
              </th>
              {'rates' in delay && <th scope="col">Rate</th>}
              {exits.map((_, to) => (
                <th key={stages[to]} scope="col" title="On the diagonal, minus the total rate of leaving the stage">
                  to {to + 1}
                </th>
              ))}
              {exits.length > 0 && (
                <th scope="col" title="What the row lacks is the rate at which the delay ends">
                  Exit
                </th>
              )}
              <td>
                <IconButton
                  icon={Plus}
                  label="Add a stage"
                  onClick={() => onChange(withStages(delay, stages.length + 1))}
                />
              </td>
            </tr>
          </thead>
          <tbody>
            {stages.map((stage) => (
              <tr key={stage}>
                <th scope="row">{stage + 1}</th>
                {rows[stage].map((cell) => (
                  <td key={cell.path} className="stage-cell">
                    <ExpressionInput
                      label={cell.label}
                      reads="parameters"
                      placeholder="0"
                      value={String(abridged(cell.amount ?? ''))}
                      problem={problemOf(cell)}
                      describedBy={problemOf(cell) && notesId}
                      onChange={(text) => change(cell, text)}
                    />
                  </td>
                ))}
                {exits.length > 0 && (
                  <td className="stage-exit">{Number.isNaN(exits[stage]) ? '–' : formatShort(exits[stage], 3)}</td>
                )}
                <td>
                  <IconButton
                    icon={X}
                    label={`Remove stage ${stage + 1}`}
                    disabled={stages.length < 2}
                    onClick={() => onChange(withoutStage(delay, stage))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {faults.length > 0 && <div id={notesId}>{faults.map(noteOf)}</div>}
    </>
  );
}
