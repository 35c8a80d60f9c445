/**
 * How many iterations of a hot loop run in one function call. V8 treats a closure's arrays as constants if the closure
 * is called often, but not if it must optimise one long-running call. The difference is up to a quarter of the time.
 */
export const BATCH = 32;
