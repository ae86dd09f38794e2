import * as v from 'valibot';
import { create } from 'zustand';
import { useNets } from '../../store/nets.ts';

const KEY = 'semiflow:guides';

const guideSchema = v.variant('kind', [
  v.object({ kind: v.literal('welcome') }),
  v.object({ kind: v.literal('example'), id: v.string() }),
  v.object({ kind: v.literal('lesson'), id: v.string(), step: v.number() }),
]);

type OpenGuide = v.InferOutput<typeof guideSchema>;

function recall(): Map<string, OpenGuide> {
  try {
    return new Map(v.parse(v.array(v.tuple([v.string(), guideSchema])), JSON.parse(localStorage[KEY])));
  } catch {
    return new Map();
  }
}

/** What stands beside a stored net, by its id. */
const useGuides = create(() => ({ guides: recall() }));

export function useOpenGuide(): OpenGuide | undefined {
  const openId = useNets((nets) => nets.openId ?? '');
  return useGuides(({ guides }) => guides.get(openId));
}

/** For the open net. */
export function setGuide(guide: OpenGuide | undefined): void {
  const { openId = '' } = useNets.getState();
  // What another tab has stored meanwhile is kept.
  const guides = new Map([...useGuides.getState().guides, ...recall()]);
  if (guide) guides.set(openId, guide);
  else guides.delete(openId);
  useGuides.setState({ guides });
  try {
    localStorage[KEY] = JSON.stringify([...guides]);
  } catch {
    // Without storage, a guide lasts as long as the page.
  }
}
