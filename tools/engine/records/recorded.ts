export const SEED = 1;

/** What Flink 1.20, whose rules the preview follows, answered for each table: one entry for each of its messages or rows. */
export const READINGS = new URL('./fixtures/readings.txt', import.meta.url);
export const RESULTS = new URL('./fixtures/results.txt', import.meta.url);
