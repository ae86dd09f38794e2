import { readNative } from '../core/formats/native.ts';
import type { Net } from '../core/net/schema.ts';
import unreliableServer from './unreliable-server.json?raw';

interface Example {
  id: string;
  title: string;
  /** Gives the text of its native file. */
  load(): Promise<{ default: string }>;
}

/** The few that the menu lists. The gallery has all, in `catalogue.ts`. */
export const examples: Example[] = [
  { id: 'unreliable-server', title: 'Unreliable server', load: async () => ({ default: unreliableServer }) },
  { id: 'mm1k', title: 'M/M/1/K queue', load: () => import('./mm1k.json?raw') },
  { id: 'machine-repair', title: 'Machine repair', load: () => import('./machine-repair.json?raw') },
  { id: 'fork-join', title: 'Fork and join', load: () => import('./fork-join.json?raw') },
  { id: 'kanban', title: 'Kanban', load: () => import('./kanban.json?raw') },
];

/** What a first visit shows. It comes with the page, to spare a round trip. */
export function firstExample(): Net {
  return readNative(unreliableServer).net;
}
