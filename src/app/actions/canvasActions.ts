import type { Action } from './action.ts';

export const canvasActions: Action[] = [];
