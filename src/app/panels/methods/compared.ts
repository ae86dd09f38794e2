import { createChoices } from '../../store/choices.ts';

/** The id of the result on which the methods are compared. */
export const useCompared = createChoices({ result: '' });
