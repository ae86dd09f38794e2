import { placeNodes } from '../../../core/net/layout/placeNodes.ts';
import type { Net } from '../../../core/net/schema.ts';
import { layOutInWorker } from './layOutInWorker.ts';

export const withLayout = (net: Net) => placeNodes(net, layOutInWorker);
