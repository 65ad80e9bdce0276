import { dialects } from '../../../language/dialects/dialect';
import type { Goal, InsertGoal, TableGoal } from '../../../language/index';
import { boolean, cell, count, fields, list, oneOf, optional, string, strings } from '../shape';

const names = optional(list(string));

const tableGoal = fields<TableGoal>({
  name: string,
  columns: names,
  columnCount: optional(count),
  optionCount: optional(count),
  clauseCount: optional(count),
  options: optional(strings),
  durations: optional(strings),
  primaryKey: names,
  keyColumns: names,
  subjects: names,
  mode: optional(oneOf(['append', 'upsert', 'retract'])),
  role: optional(oneOf(['source', 'sink', 'lookup'])),
  sample: optional(string),
  rows: optional(list(list(cell))),
  watermark: optional(string),
});

export const goalFields = {
  tables: list(tableGoal),
  inserts: optional(list(fields<InsertGoal>({ into: string, reads: names, updates: optional(boolean) }))),
  statements: optional(count),
  without: names,
};

/** The `exercise` field of a link. */
export interface LinkedExercise {
  version: 1;
  task: string;
  goal: Goal;
  /** The starting script, for a reset. */
  start: string;
  hint?: string;
  solution?: string;
}

const linkedExercise = fields<LinkedExercise>({
  version: oneOf([1]),
  task: string,
  goal: fields<Goal>({ dialect: oneOf(dialects), ...goalFields }),
  start: string,
  hint: optional(string),
  solution: optional(string),
});

export function readLinkedExercise(value: unknown): { exercise: LinkedExercise } | { problem: string } {
  try {
    return { exercise: linkedExercise(value, 'exercise') };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}
