import { useEffect, useMemo } from 'react';
import type { Sensitivity } from '../../../core/studies/sensitivity/sensitivity.ts';
import { formatNumber, listNames } from '../../../core/text.ts';
import { createChoices } from '../../store/choices.ts';
import { highlight } from '../../store/highlight.ts';
import { usePaint } from '../../store/painting.ts';
import { RankedBars } from '../../ui/charts/RankedBars.tsx';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { askPool } from '../../workers/studyPool.ts';
import { studyKey } from '../asking/studyKey.ts';
import { answerCache, useAnswer } from '../asking/useAnswer.ts';
import { chosenOf, resultChoices } from '../frame/resultChoices.ts';
import { Check, Chooser } from '../frame/StudyControls.tsx';
import { StudyFrame } from '../frame/StudyFrame.tsx';
import { studyTab } from '../frame/studyTab.tsx';
import { labelOf, notesOf, type Quantity, ranked, rowsOf, signed } from './ranking.ts';

const MOST_BARS = 40;
const MEANINGS = { elasticity: '% change for 1 % more', derivative: 'change for one unit more' };
const QUANTITIES = [
  { id: 'elasticity', label: 'Elasticity' },
  { id: 'derivative', label: 'Derivative' },
];

const useChoices = createChoices({ result: '', quantity: 'elasticity' as Quantity, onNet: true });
const choose = useChoices.setState;
const dismiss = () => choose({ onNet: false });
const answers = answerCache<Sensitivity & { of: string }>();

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
  const entries = useMemo(() => found && ranked(found.entries, quantity), [found, quantity]);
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

  const rows = entries && rowsOf(entries, study.net);
  const bars = rows?.slice(0, MOST_BARS).map((entry) => ({
    label: entry.label,
    value: entry[quantity],
    text: signed(entry[quantity]),
    details: [
      { label: 'Elasticity', text: found?.value === 0 ? '–' : signed(entry.elasticity) },
      { label: 'Derivative', text: signed(entry.derivative) },
    ],
  }));
  const light = (index = -1) => highlight(rows?.[index] && rows[index].kind !== 'parameter' ? [rows[index].name] : []);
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
      footer={found && <Summary {...found} rows={rows?.length ?? 0} />}
    />
  );
});

function Summary({ by, kind, noise = NaN, rows, undefinedFor }: Sensitivity & { rows: number }) {
  const text = [
    by === 'adjoint'
      ? 'Exact, by the adjoint system'
      : `Approximate, by differences of ${KIND_LABELS[kind].toLowerCase()} results`,
    Number.isFinite(noise) && `elasticities ± ${formatNumber(noise, 1)} by chance`,
    rows > MOST_BARS && `the largest ${MOST_BARS} of ${rows}`,
    undefinedFor.length > 0 && `no derivative by ${listNames(undefinedFor.map(labelOf), 3)}`,
  ];
  return <span className="truncated">{text.filter(Boolean).join(' · ')}</span>;
}
