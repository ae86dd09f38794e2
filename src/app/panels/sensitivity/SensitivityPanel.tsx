import { useEffect, useMemo } from 'react';
import type { Sensitivity, SensitivityEntry } from '../../../core/studies/sensitivity.ts';
import { formatNumber, listNames } from '../../../core/text.ts';
import { highlight } from '../../store/highlight.ts';
import { usePaint } from '../../store/painting.ts';
import { RankedBars } from '../../ui/charts/RankedBars.tsx';
import { askPool } from '../../workers/studyPool.ts';
import { createChoices } from '../study/choices.ts';
import { chosenOf, resultChoices } from '../study/resultChoices.ts';
import { Check, Chooser } from '../study/StudyControls.tsx';
import { StudyFrame, studyTab } from '../study/StudyFrame.tsx';
import { studyKey } from '../study/studyKey.ts';
import { answerCache, useAnswer } from '../study/useAnswer.ts';

type Quantity = 'elasticity' | 'derivative';

const MOST_BARS = 40;
/** An elasticity below this is the solver's noise, and would show as a number where there is no effect. */
const NOISE = 1e-9;
const MEANINGS = { elasticity: '% change for 1 % more', derivative: 'change for one unit more' };
const QUANTITIES = [
  { id: 'elasticity', label: 'Elasticity' },
  { id: 'derivative', label: 'Derivative' },
];

const useChoices = createChoices({ result: '', quantity: 'elasticity' as Quantity, onNet: true });
const choose = useChoices.setState;
const dismiss = () => choose({ onNet: false });
const answers = answerCache<Sensitivity & { of: string }>();

const labelOf = ({ kind, name, byFactor }: Pick<SensitivityEntry, 'kind' | 'name' | 'byFactor'>) =>
  kind === 'parameter' ? name : `${byFactor ? 'speed' : kind} of ${name}`;
const signed = (value: number, digits?: number) =>
  (value > 0 ? '+' : value < 0 ? '−' : '') + formatNumber(Math.abs(value), digits);

function ranked({ entries }: Sensitivity, quantity: Quantity): SensitivityEntry[] {
  const noise = NOISE * Math.min(1, Math.abs(entries[0]?.elasticity ?? 0));
  return entries
    .map((entry) =>
      entry.elasticity && Math.abs(entry.elasticity) < noise ? { ...entry, elasticity: 0, derivative: 0 } : entry,
    )
    .sort((a, b) => Math.abs(b[quantity]) - Math.abs(a[quantity]));
}

function notesOf(entries: SensitivityEntry[], quantity: Quantity) {
  const ofNodes = entries.filter(({ kind }) => kind !== 'parameter');
  const greatest = Math.abs(ofNodes[0]?.[quantity]) || 1;
  return new Map(
    ofNodes.map((entry) => [entry.name, { text: signed(entry[quantity], 3), share: entry[quantity] / greatest }]),
  );
}

export const SensitivityPanel = studyTab(function SensitivityStudy({ study }) {
  const { quantity, onNet, result: chosen } = useChoices();
  const all = resultChoices(study.net);
  const [result] = chosenOf(all, [chosen]);
  const { answer, ...standing } = useAnswer(
    studyKey(study) + result.id,
    async (asking) => ({ ...(await askPool('sensitivity', { ...study, result }, asking)).answer, of: result.id }),
    answers,
  );
  const found = answer?.of === result.id ? answer : undefined;
  const entries = useMemo(() => found && ranked(found, quantity), [found, quantity]);
  const label = `${quantity === 'elasticity' ? 'Elasticity' : 'Derivative'} of ${result.label}`;
  const isUndefined = quantity === 'elasticity' && found?.value === 0;
  const { isCurrent } = standing;
  usePaint(
    useMemo(() => {
      if (!entries || !onNet || isUndefined) return undefined;
      const detail = `its ${MEANINGS[quantity]} rate or weight`;
      return { title: label, detail, notes: notesOf(entries, quantity), isCurrent, dismiss };
    }, [entries, onNet, isUndefined, label, quantity, isCurrent]),
  );
  useEffect(() => () => highlight(), []);

  const bars = entries?.slice(0, MOST_BARS).map((entry) => ({
    label: labelOf(entry),
    value: entry[quantity],
    text: signed(entry[quantity]),
    details: [
      { label: 'Elasticity', text: found?.value === 0 ? '–' : signed(entry.elasticity) },
      { label: 'Derivative', text: signed(entry.derivative) },
    ],
  }));
  const light = (index = -1) =>
    highlight(entries?.[index] && entries[index].kind !== 'parameter' ? [entries[index].name] : []);
  return (
    <StudyFrame
      standing={standing}
      objection={
        isUndefined && isCurrent ? `${result.label} is 0, so it has no elasticity. Choose Derivative.` : undefined
      }
      fileName={label}
      question={
        <>
          <Chooser
            label="Quantity"
            options={QUANTITIES}
            value={quantity}
            onChange={(id) => choose({ quantity: id as Quantity })}
          />
          of
          <Chooser label="Result" options={all} value={result.id} onChange={(id) => choose({ result: id })} />
          <Check label="on the net" checked={onNet} onChange={(checked) => choose({ onNet: checked })} />
        </>
      }
      chart={
        bars && (
          <RankedBars
            {...{ label, bars }}
            title={`${label}: ${MEANINGS[quantity]}`}
            meanings={['more raises it', 'more lowers it']}
            onPoint={light}
          />
        )
      }
      table={() => [
        ['By', 'Kind', 'Derivative', 'Elasticity'],
        ...(entries ?? []).map((entry) => [
          labelOf(entry),
          entry.kind,
          entry.derivative,
          found?.value ? entry.elasticity : undefined,
        ]),
      ]}
      footer={found && <Summary {...found} />}
    />
  );
});

function Summary({ by, entries, undefinedFor }: Sensitivity) {
  const text = [
    by === 'adjoint' ? 'Exact, by the adjoint system' : 'Approximate, by differences',
    entries.length > MOST_BARS && `the largest ${MOST_BARS} of ${entries.length}`,
    undefinedFor.length > 0 && `no derivative by ${listNames(undefinedFor.map(labelOf), 3)}`,
  ];
  return <span className="truncated">{text.filter(Boolean).join(' · ')}</span>;
}
