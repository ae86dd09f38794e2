import { useMemo, useState } from 'react';
import { catalogue, type Example } from '../../../examples/catalogue.ts';
import { closeOverlay } from '../../store/overlay.ts';
import { useTrials } from '../../store/trials.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { pictureAddress } from '../../ui/pictureAddress.ts';
import { openExample } from './openExample.ts';
import './gallery.css';

export function Gallery() {
  const [search, setSearch] = useState('');
  const methods = useTrials((state) => state.methods);
  const methodOf = ({ method }: Example) => methods.find(({ id }) => id === method)?.title;
  const words = search.toLowerCase().split(/\s+/);
  const found = catalogue.filter((example) => {
    const { net, topic, method, credit } = example;
    const text = [net.name, net.description, topic, method, methodOf(example), credit].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return (
    <Dialog title="Gallery" width={1120} onClose={closeOverlay}>
      <input
        type="search"
        className="input gallery-search"
        aria-label="Search the gallery"
        placeholder="Search by subject, method or author"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {!found.length && <p className="muted">No example has those words.</p>}
      {[...new Set(found.map(({ topic }) => topic))].map((topic) => (
        <section key={topic} className="gallery-topic" aria-label={topic}>
          <h3 className="caption">{topic}</h3>
          <ul className="gallery-cards">
            {found
              .filter((example) => example.topic === topic)
              .map((example) => (
                <Card key={example.id} example={example} method={methodOf(example)} />
              ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}

function Card({ example, method }: { example: Example; method: string | undefined }) {
  const { net } = example;
  const thumbnail = useMemo(() => pictureAddress(net), [net]);
  const open = () => {
    closeOverlay();
    openExample(example);
  };
  return (
    <li>
      <button type="button" className="gallery-card" onClick={open}>
        <img src={thumbnail} alt="" loading="lazy" />
        <strong>{net.name}</strong>
        <span className="gallery-story muted">{net.description}</span>
        {method && <span className="gallery-method">{method}</span>}
      </button>
    </li>
  );
}
