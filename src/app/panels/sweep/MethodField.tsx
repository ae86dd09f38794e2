import { askPool } from '../../workers/studyPool.ts';
import { answerCache, useAnswer } from '../study/useAnswer.ts';

const titles = answerCache<{ id: string; title: string }[]>();

/** A worker lists the methods, since their code would bring the whole engine into the page. */
export function MethodField({ method, onChange }: { method: string; onChange(id: string): void }) {
  const { answer = [] } = useAnswer(
    '',
    async (asking) => (await askPool('methodTitles', undefined, asking)).answer,
    titles,
  );
  return (
    <label className="half">
      <span className="field-label">Method</span>
      <select className="input" value={method} onChange={({ target }) => onChange(target.value)}>
        <option value="">Best that applies</option>
        {answer.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
