import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Callout } from '../../ui/Callout.tsx';
import type { Standing } from './usePart.ts';

/** Outlives the panel, so that a visit to another tab folds nothing. */
const useUnfolded = create<Record<string, boolean>>(() => ({}));

interface SectionProps {
  title: string;
  /** The answer in a word or two, which shows while the section is folded too. */
  gist: string | undefined;
  /** What the term means, in a line. */
  meaning: ReactNode;
  standing: Standing;
  startsOpen?: boolean;
  children: ReactNode;
}

export function Section({ title, gist, meaning, standing, startsOpen = false, children }: SectionProps) {
  const isOpen = useUnfolded((unfolded) => unfolded[title] ?? startsOpen);
  const { isStale, failure } = standing;
  return (
    <section className="structure-section" aria-label={title} aria-busy={isStale}>
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => useUnfolded.setState({ [title]: !isOpen })}>
          <span className="structure-chevron" />
          <span>{title}</span>
          <span className="structure-gist">{failure ? 'failed' : (gist ?? '…')}</span>
        </button>
      </h3>
      {isOpen && (
        <div className="structure-body">
          <p className="structure-note">{meaning}</p>
          {failure && (
            <Callout tone="error" title="This part of the analysis stopped">
              <p>{failure}</p>
            </Callout>
          )}
          {children}
        </div>
      )}
    </section>
  );
}
