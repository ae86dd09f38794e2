import type { Span } from '../../../core/studies/sweep/sweepRange.ts';
import { sliderRange } from '../../panels/parameters/sliderRange.ts';
import { createChoices } from '../../store/choices.ts';
import { NumberField } from '../../ui/fields/NumberField.tsx';
import type { Knob } from './knobs.ts';
import { Check } from './StudyControls.tsx';

/** What the user has set of each knob's range. Sweeps and goals share it, and so share their points. */
const useOwnSpans = createChoices({ spans: new Map<string, Partial<Span>>() });
/** The values that the ranges were built about. They stay, so that a range holds still while its slider moves. */
const anchors = createChoices({ anchors: new Map<string, number>() });

export function useSpans(knobs: Knob[]): Span[] {
  const { spans } = useOwnSpans();
  return knobs.map((knob) => {
    const { id, value, whole } = knob;
    const anchor = anchors.getState().anchors.get(id);
    let range = sliderRange(knob, anchor ?? value, whole);
    if (anchor === undefined || value > range.max || value < range.min) {
      anchors.setState((state) => ({ anchors: new Map(state.anchors).set(id, value) }));
      range = sliderRange(knob, value, whole);
    }
    const { from = range.min, to = range.max, log = range.log } = spans.get(id) ?? {};
    return { from, to, log, whole };
  });
}

/** Fields for a `.fields` grid. */
export function SpanFields({ knob: { id, name }, span }: { knob: Knob; span: Span }) {
  const own = useOwnSpans(({ spans }) => spans.get(id));
  const change = (fields: Partial<Span>) =>
    useOwnSpans.setState(({ spans }) => ({ spans: new Map(spans).set(id, { ...own, ...fields }) }));
  const end = (key: 'from' | 'to') => (
    <div className="half">
      <span className="field-label truncated">{key === 'from' ? `${name} from` : 'to'}</span>
      <NumberField
        label={`${name} ${key}`}
        value={own?.[key]}
        placeholder={String(span[key])}
        onChange={(value) => change({ [key]: value })}
        onClear={() => change({ [key]: undefined })}
      />
    </div>
  );
  return (
    <>
      {end('from')}
      {end('to')}
      <Check label={`Logarithmic in ${name}`} checked={!!span.log} onChange={(log) => change({ log })} />
    </>
  );
}
