/**
 * How long numbers that are out of date stay as they were. The answer to a slider's step mostly comes sooner, and then
 * nothing is restyled. Style sheets have it as `--stale-wait`.
 */
export const STALE_WAIT_MS = 150;
