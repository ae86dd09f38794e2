import type { RankVerdict } from '../../../core/structure/rankTheorem.ts';
import { counted } from '../../../core/text.ts';
import { useStructure } from '../../store/structure.ts';
import { Caveat, EXTENSIONS } from './Caveat.tsx';
import { Breaches } from './Rows.tsx';
import { Section } from './Section.tsx';
import { usePart } from './usePart.ts';

const WORDS: Record<RankVerdict['outcome'], { gist: string; sentence: string }> = {
  'live-and-bounded': {
    gist: 'live and bounded',
    sentence: 'All of it holds: ignoring time, the net is live and bounded.',
  },
  'not-live': {
    gist: 'not live',
    sentence: 'The net is bounded but not live. With a token in every siphon it would be live.',
  },
  'ill-formed': {
    gist: 'never live and bounded',
    sentence: 'No initial marking makes this net both live and bounded.',
  },
  'not-free-choice': {
    gist: 'does not apply',
    sentence: 'The net is not extended free choice, so the theorem says nothing.',
  },
  undecided: { gist: 'undecided', sentence: 'The algebra stopped at its budget.' },
};

export function RankTheorem() {
  const part = usePart('rankTheorem');
  const verdict = part.found?.answer;
  const rank = usePart('algebra').found?.answer.rank;
  const isPlain = useStructure(({ present }) => EXTENSIONS.every((kind) => !present?.extensions[kind].length));
  const decides = verdict && verdict.outcome !== 'not-free-choice' && verdict.outcome !== 'undecided';
  return (
    <Section
      title="Rank theorem"
      gist={verdict && (decides && !isPlain ? 'unsafe here' : WORDS[verdict.outcome].gist)}
      meaning="A connected free-choice net is live and bounded exactly when it is conservative and consistent, no siphon is empty, and its rank is one less than its number of conflict sets."
      standing={part}
    >
      {decides && <Caveat about={EXTENSIONS}>Unsafe: the verdict is about the plain arcs alone.</Caveat>}
      {verdict && <p>{WORDS[verdict.outcome].sentence}</p>}
      {verdict && <Breaches breaches={verdict.breaches} />}
      {decides && rank !== undefined && (
        <p className="structure-note">
          Rank {rank}; {counted(verdict.conflictSets, 'conflict set')}, counting a transition without rivals as one
          {verdict.parts > 1 && `; ${verdict.parts} unconnected parts, each judged alone`}.
        </p>
      )}
    </Section>
  );
}
