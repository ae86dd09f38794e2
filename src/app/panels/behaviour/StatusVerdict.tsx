import { caveatsOf } from '../../../core/states/behaviour/caveats.ts';
import { summarise } from '../../../core/states/behaviour/verdicts.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useBehaviour } from './useBehaviour.ts';

const AFTER_SUMMARY = { margin: '0 auto 0 -12px' };

/** "bounded, live", for the status line. */
export function StatusVerdict() {
  const { answer, isCurrent } = useBehaviour();
  const { model } = useCompiled();
  const scope = model && caveatsOf(model).length ? ' in the untimed race' : '';
  const words = isCurrent && answer?.places.size && summarise(answer);
  return words ? <p style={AFTER_SUMMARY}>· {words + scope}</p> : null;
}
