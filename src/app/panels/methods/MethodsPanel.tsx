import { useEffect } from 'react';
import { estimateOf, type Kind } from '../../../core/methods/solution.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { useMethodChoice } from '../../store/methodChoice.ts';
import { useTrials } from '../../store/trials.ts';
import { chosenOf, resultChoices } from '../../studies/frame/resultChoices.ts';
import { extentOf, scaleOf } from '../../ui/charts/scales.ts';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { watchHeavyTrials } from '../../workers/trials/heavyTrials.ts';
import { ProblemList } from '../problems/ProblemList.tsx';
import { useCompared } from './compared.ts';
import { exactValueOf, numbersOf, reasonsOf } from './comparison.ts';
import { MethodRow, RefusedRow } from './MethodRow.tsx';
import { MethodSelect } from './MethodSelect.tsx';
import './MethodsPanel.css';

const KINDS: Kind[] = ['exact', 'simulation', 'approximation', 'bounds'];

export function MethodsPanel() {
  const { model, problems } = useCompiled();
  const opening = useDocument((state) => state.opening);
  return (
    <div key={opening} className="methods">
      {!model && <ProblemList problems={problems} />}
      {model?.transitions.length === 0 && (
        <p className="methods-note">Draw a net, and all methods that apply to it are compared here.</p>
      )}
      <Comparison />
    </div>
  );
}

function Comparison() {
  useEffect(watchHeavyTrials, []);
  useEffect(() => () => useTrials.setState({ inspected: undefined, isPickingCut: false }), []);
  const { model } = useCompiled();
  const { methods, trials } = useTrials();
  const cuts = useMethodChoice((choice) => choice.cuts);
  const compared = useCompared((choices) => choices.result);
  if (!model?.transitions.length) return null;

  const options = resultChoices(model.net);
  // Nearly every method gives throughputs.
  const [result] = chosenOf(options, [compared], options.filter(({ kind }) => kind === 'transition').slice(0, 1));
  // A method keeps its row while the user is on the way from one cut to another.
  const refused = methods.filter(({ id }) => reasonsOf(trials.get(id)) && !cuts[id]);
  const applying = methods.filter((method) => trials.has(method.id) && !refused.includes(method));
  const ends = applying.flatMap(({ id }) => {
    const { solution } = numbersOf(trials.get(id));
    const { value, lower, upper } = (solution && estimateOf(solution, result)) ?? {};
    return [value, lower, upper];
  });
  const scale = scaleOf({}, extentOf(ends), [0, 100], { spacing: 30, nice: true });
  const exact = exactValueOf(trials.values(), result);
  const waiting = methods.length - applying.length - refused.length;

  return (
    <>
      <div className="methods-fields">
        <span className="muted">Results use</span>
        <MethodSelect label="Results use" />
        <span className="muted">Compare on</span>
        <select
          aria-label="Compare on"
          className="input"
          value={result.id}
          onChange={({ target }) => useCompared.setState({ result: target.value })}
        >
          {options.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </div>
      <div>
        <div className="methods-axis" aria-hidden>
          <div className="method-track">
            {ends.some((end) => scale.holds(end)) &&
              scale.ticks.map(({ value, text }) => (
                <span key={value} style={{ left: `${scale(value)}%` }}>
                  {text}
                </span>
              ))}
          </div>
        </div>
        {KINDS.map((kind) => {
          const ofKind = applying.filter((method) => method.kind === kind);
          return (
            ofKind.length > 0 && (
              <section key={kind} aria-label={KIND_LABELS[kind]}>
                <h3 className="caption">{KIND_LABELS[kind]}</h3>
                <ul>
                  {ofKind.map((method) => (
                    <MethodRow key={method.id} trial={trials.get(method.id)} {...{ method, result, scale, exact }} />
                  ))}
                </ul>
              </section>
            )
          );
        })}
      </div>
      {(waiting > 0 || !methods.length) && <p className="methods-note">Finding which methods apply…</p>}
      {refused.length > 0 && (
        <section aria-label="Do not apply">
          <h3 className="caption">Do not apply</h3>
          <ul>
            {refused.map((method) => (
              <RefusedRow key={method.id} method={method} trial={trials.get(method.id)} />
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
