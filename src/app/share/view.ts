import { contains, cornersOf } from '../../core/net/geometry/plane.ts';
import { sceneBounds } from '../../core/net/geometry/scene.ts';
import type { Net } from '../../core/net/schema.ts';
import { currentScene } from '../canvas/scene.ts';
import { openAt, visibleArea } from '../canvas/viewport.ts';
import { currentNet } from '../store/document.ts';
import { AUTOMATIC, useMethodChoice } from '../store/methodChoice.ts';
import { useOpenTabs } from '../store/openTabs.ts';
import { usePreferences } from '../store/preferences.ts';
import { useView } from '../store/view.ts';
import { useSweepChoices } from '../studies/sweep/choices.ts';
import type { LinkKind } from './address.ts';
import { type View, writeLink } from './link.ts';

/** A net that shows whole is fitted to the visitor's window instead. */
function areaInSight(): View['area'] {
  const area = visibleArea();
  const [x, y, width, height] = [area.x, area.y, area.width, area.height].map(Math.round);
  const bounds = sceneBounds(currentScene(), currentNet().notes);
  const roomy = { x: x - 2, y: y - 2, width: width + 4, height: height + 4 };
  return bounds && !cornersOf(bounds).every((corner) => contains(roomy, corner)) ? { x, y, width, height } : undefined;
}

export function presentView(): View {
  const { Analysis, Studies = '' } = useOpenTabs.getState();
  const { results, x, y } = useSweepChoices.getState();
  return {
    area: areaInSight(),
    results: useView.getState().showResults,
    panel: Analysis,
    dock: usePreferences.getState().dockOpen ? Studies : null,
    choice: useMethodChoice.getState(),
    sweep: results.length || x || y ? { results, x, y } : undefined,
  };
}

/** For the net that has just opened. None of it is stored, so the visitor's own preferences stay. */
export function showView({ area, results = true, panel, dock, choice = AUTOMATIC, sweep }: View): void {
  openAt(area);
  useView.setState({ showResults: results });
  useOpenTabs.setState({ Analysis: panel, Studies: dock ?? undefined });
  usePreferences.setState({ dockOpen: dock !== null });
  useMethodChoice.setState(choice, true);
  if (sweep) useSweepChoices.setState(sweep);
}

/** The address of this site with the net in its fragment, which a browser sends to no server. */
export function addressOf(kind: LinkKind, net: Net, view: View): string {
  return `${location.origin}${location.pathname}#${kind}=${writeLink(net, view)}`;
}
