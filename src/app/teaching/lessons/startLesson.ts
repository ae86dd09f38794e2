import { addDraft, showDraft } from '../../storage/autosave.ts';
import { useOpenTabs } from '../../store/openTabs.ts';
import { usePlay } from '../../store/play.ts';
import { usePreferences } from '../../store/preferences.ts';
import { setGuide } from '../guide/openGuide.ts';
import type { Lesson } from './lessons.ts';

/** Always on a new net, so that no work is overwritten. */
export function startLesson({ id, title, summary, start }: Lesson): void {
  usePlay.setState({ game: undefined });
  showDraft(addDraft({ ...start(), name: `Lesson: ${title}`, description: summary }));
  setGuide({ kind: 'lesson', id, step: 0 });
  useOpenTabs.setState({ Analysis: 'Results' });
  usePreferences.setState({ dockOpen: true });
}
