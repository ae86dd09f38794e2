import type { Action } from './action.ts';

export const arrangeActions: Action[] = [];
