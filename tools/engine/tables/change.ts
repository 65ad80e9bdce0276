import type { Recipe } from './connectors';
import type { Plan } from './plan';
import type { Random } from '../../random';

export interface Context {
  plan: Plan;
  recipe: Recipe;
  random: Random;
  /** The first column's name. */
  id: string;
}

/** Changes the plan. It gives false, and changes nothing, where the plan has no place for it. */
export type Change = (context: Context) => unknown;

/** For a change after which the generated INSERT or join would no longer fit, and so be a second mistake. */
export function withoutWriting(plan: Plan): void {
  if (plan.use === 'sink' || plan.use === 'lookup') plan.use = 'unused';
}

/** Whether one more physical column leaves the table valid. */
export function takesColumns({ format, connector }: Plan): boolean {
  return format?.name !== 'raw' && connector !== 'hbase-2.2';
}

export function hasKey({ key, columns }: Plan): boolean {
  return key !== undefined || Boolean(columns[0].tail?.includes('KEY'));
}

export function removeKey(plan: Plan): void {
  plan.key = undefined;
  plan.columns[0].tail = undefined;
}
