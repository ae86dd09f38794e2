import { caveatsOf } from '../../../core/states/behaviour/caveats.ts';
import { summarise } from '../../../core/states/behaviour/verdicts.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useResults } from '../../store/results.ts';
import { useBehaviour } from './useBehaviour.ts';

const AFTER_SUMMARY = { margin: '0 auto 0 -12px' };

/** As a power of ten. More markings than this are not explored for the sake of two words. */
const MOST_MARKINGS = 5;

/** "bounded, live", for the status line. */
export function StatusVerdict() {
  const isVast = useResults(({ solution }) => (solution?.explanation?.productForm?.log10Markings ?? 0) > MOST_MARKINGS);
  return !isVast && <Verdict />;
}

function Verdict() {
  const { answer, isCurrent } = useBehaviour();
  const { model } = useCompiled();
  const scope = model && caveatsOf(model).length ? ' in the untimed race' : '';
  const words = isCurrent && answer?.places.size && summarise(answer);
  return words ? <p style={AFTER_SUMMARY}>· {words + scope}</p> : null;
}
