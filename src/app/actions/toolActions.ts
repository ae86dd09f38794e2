import type { Action } from './action.ts';

export const toolActions: Action[] = [];
