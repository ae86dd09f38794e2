import { GRID_UNIT } from './timing.ts';

/** Our pixels to a unit of a .net file. */
export const LEGACY_UNIT = 6 * GRID_UNIT;
/** In place of a rate: the formula is in the .def file. */
export const IN_DEFINITIONS = -510;
/** The kinds of timed transition. Any other kind is the number of an immediate transition's group. */
export const EXPONENTIAL = 0;
export const GENERAL = 127;
/** Degrees, by the file's orientation. */
export const ROTATIONS = [90, 0, 135, 45];
/** From here on, a multiplicity is the index of a marking parameter. */
export const FIRST_PARAMETER = 20_000;
