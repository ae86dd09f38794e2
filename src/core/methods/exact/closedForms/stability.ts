/** A load that is 1 on paper, as with rates of 0.1 + 0.2 and 0.3, may come out this far below it. */
const ROUNDING = 1e-13;

/** Whether a queue with this inflow, and this outflow while it is long, is stable. */
export const keepsUp = (inflow: number, capacity: number) => inflow < capacity * (1 - ROUNDING);

/** The relative error of a mean queue length: rounding in the rates is magnified as the load nears 1. */
export const accuracyAt = (load: number) => (8 * Number.EPSILON) / (1 - load);
