import { type Answer, useStructure } from '../../store/structure.ts';
import { haveSameAnswer, type Part } from '../../workers/structure/structureParts.ts';

export interface Standing {
  /** It has no answer yet, or one for an earlier net. */
  isStale: boolean;
  failure: string | undefined;
}

/** The newest answer to one part of the analysis, and the net whose indices it uses. */
export function usePart<Name extends Part>(part: Name) {
  const finding = useStructure(({ findings }) => findings[part]);
  const present = useStructure((state) => state.present?.subject);
  const isStale = !finding || !present || !haveSameAnswer(part, finding.subject, present);
  const net = (isStale ? finding?.subject : present)?.net;
  const answer: Answer<Name> | undefined = finding?.answer;
  return {
    found: answer && net && { answer, net },
    isStale,
    failure: finding?.failure,
    isProvisional: !!finding?.isProvisional,
  };
}
