import { type Explained, useExplained } from './explained.ts';
import './ExplainButton.css';

export function ExplainButton(result: Explained) {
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
