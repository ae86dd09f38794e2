import { createChoices } from '../../store/choices.ts';

export const useSweepChoices = createChoices({
  results: [] as string[],
  x: '',
  y: '',
  points: undefined as number | undefined,
  band: true,
  log: undefined as boolean | undefined,
});
