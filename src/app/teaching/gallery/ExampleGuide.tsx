import { exampleById } from '../../../examples/catalogue.ts';
import { useView } from '../../store/view.ts';
import { GuideFrame } from '../guide/GuideFrame.tsx';

export function ExampleGuide({ id }: { id: string }) {
  const example = exampleById(id);
  // The things to try give the answers away.
  const concealed = useView((view) => view.concealed);
  if (!example) return <GuideFrame title="This example is no longer in the gallery" />;
  const { net, tries, method, credit } = example;
  return (
    <GuideFrame title={net.name}>
      <p>{net.description}</p>
      {!concealed && (
        <>
          <h3 className="caption">Things to try</h3>
          <ol>
            {tries.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ol>
        </>
      )}
      {method && !concealed && (
        <p className="guide-credit muted">The Methods tab shows how it is solved, and Results has all its measures.</p>
      )}
      {credit && <p className="guide-credit muted">{credit}</p>}
    </GuideFrame>
  );
}
