import type { Example } from '../../../examples/catalogue.ts';
import { fitNet } from '../../canvas/viewport.ts';
import { useCompared } from '../../panels/methods/compared.ts';
import { openNet } from '../../storage/library.ts';
import { useOpenTabs } from '../../store/openTabs.ts';
import { useTrials } from '../../store/trials.ts';
import { resultChoices } from '../../studies/frame/resultChoices.ts';
import { setGuide } from '../guide/openGuide.ts';

/** With its guide. A showcase opens on its method's row of the Methods panel, compared on its first measure. */
export async function openExample({ id, net, method }: Example): Promise<void> {
  await openNet(net);
  setGuide({ kind: 'example', id });
  useOpenTabs.setState({ Analysis: method ? 'Methods' : 'Results' });
  useCompared.setState({ result: resultChoices(net).find(({ kind }) => kind === 'measure')?.id ?? '' });
  // The last net's Methods panel shuts its row as it goes, so this waits until it has gone.
  requestAnimationFrame(() => {
    fitNet();
    if (method) showRow(method);
  });
}

/** Rows come one by one and push it down, so it is kept in view until all have come. */
function showRow(method: string): void {
  const scroll = () => document.querySelector(`[data-method="${method}"]`)?.scrollIntoView({ block: 'nearest' });
  useTrials.setState({ inspected: method });
  const stop = useTrials.subscribe(({ inspected, trials, methods }) => {
    if (inspected !== method) return stop();
    requestAnimationFrame(scroll);
    if (trials.size === methods.length && trials.get(method)?.solution) stop();
  });
}
