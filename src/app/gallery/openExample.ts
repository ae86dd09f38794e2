import type { Example } from '../../examples/catalogue.ts';
import { fitNet } from '../canvas/viewport.ts';
import { useOpenTabs } from '../shell/TabbedPanels.tsx';
import { openNet } from '../storage/library.ts';
import { useTrials } from '../store/trials.ts';
import { setGuide } from './guides.ts';

/** With its guide. A showcase opens on its method's row of the Methods panel. */
export async function openExample({ id, net, method }: Example): Promise<void> {
  await openNet(net);
  setGuide({ kind: 'example', id });
  useOpenTabs.setState({ Analysis: method ? 'Methods' : 'Results' });
  // The last net's Methods panel shuts its row as it goes, so this waits until it has gone.
  requestAnimationFrame(() => {
    fitNet();
    useTrials.setState({ inspected: method });
  });
}
