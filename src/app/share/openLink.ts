import { withLayout } from '../canvas/layout/withLayout.ts';
import { openNet } from '../storage/library.ts';
import { notify } from '../store/notices.ts';
import { readLink } from './link.ts';
import { showView } from './view.ts';

/** Opens a link's net beside the visitor's own. */
export async function openLink(link: string): Promise<void> {
  const { net, notices, view } = readLink(link);
  await openNet(await withLayout(net));
  showView(view);
  // A reload must return to the edited net, not to the link's.
  history.replaceState(null, '', location.pathname + location.search);
  if (notices.length) notify({ tone: 'warning', title: 'Opened the link with changes', detail: notices.join('\n') });
}
