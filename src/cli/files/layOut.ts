import Elk from 'elkjs/lib/elk.bundled.js';
import { layOut } from '../../core/net/layout/layOut.ts';
import type { Net } from '../../core/net/schema.ts';

export const layOutHere = (net: Net) => layOut(net, new Elk());
