import { ctmc } from './exact/ctmc/ctmc.ts';
import type { Method } from './method.ts';

/** In the order in which they are preferred when none is named. */
export const methods: Method[] = [ctmc];
