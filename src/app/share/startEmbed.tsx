import type { ReactNode } from 'react';
import { toFailure } from '../../core/errors.ts';
import { withLayout } from '../canvas/layout/withLayout.ts';
import { showNet } from '../store/document.ts';
import { Callout } from '../ui/Callout.tsx';
import { startAnalysis } from '../workers/analysis.ts';
import { startStructuralTrials } from '../workers/trials/structuralTrials.ts';
import { Embed } from './Embed.tsx';
import { readLink } from './link.ts';
import { showView } from './view.ts';

/** Neither saving nor the editor's keys are started, so it needs no storage and nothing can edit the net. */
export async function startEmbed(link: string): Promise<ReactNode> {
  addEventListener('hashchange', () => location.reload());
  try {
    const { net, view } = readLink(link);
    startAnalysis();
    showNet(await withLayout(net));
    showView(view);
    startStructuralTrials();
    return <Embed view={view} />;
  } catch (error) {
    return (
      <Callout tone="error" title="This net could not be shown">
        {toFailure(error).message}
      </Callout>
    );
  }
}
