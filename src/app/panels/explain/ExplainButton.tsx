import type { ResultRef } from '../../../core/methods/solution.ts';
import { useExplained } from './explained.ts';
import './ExplainButton.css';

export function ExplainButton(result: ResultRef) {
  return (
    <button
      type="button"
      className="explain-button"
      aria-label="Explain"
      title={`Explain ${result.name}`}
      onClick={({ currentTarget }) => useExplained.setState({ result, opener: currentTarget })}
    />
  );
}
