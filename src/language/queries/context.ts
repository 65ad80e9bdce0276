import type { Dialect } from '../dialects/dialect';
import type { FindingCode } from '../findings/codes';
import type { Finding, Fix } from '../findings/finding';
import { error, warning } from '../findings/finding';
import { nearest } from '../findings/nearest';
import type { QueryBody } from '../syntax/ast';
import type { Range } from '../text/range';
import { textOf } from '../text/range';
import type { Text } from '../text/text';
import { excerpt } from '../text/text';
import type { DataType } from '../types/data-type';
import { printType } from '../types/print';
import { UnknownNames } from './expressions/repeated-names';
import type { Environment, Notes } from './resolved';
import type { Rows } from './rows';
import type { Table } from '../tables/table';

/** What the parts of one statement share. */
export interface Context {
  env: Environment;
  dialect: Dialect;
  isStreaming: boolean;
  /** The tables and views that it reads, by id. */
  reads: Map<number, Table>;
  plan: Plan;
  /** The WITH queries in scope, by `nameKey`. */
  commonTables?: { byName: Map<string, CommonTable>; outer: Context['commonTables'] };
  /** The selected NULLs that have no CAST. They are reported last, when an INSERT's columns can give their types. */
  nulls: Range[];
  unknownNames: UnknownNames;
  /** The query whose columns are the job's result. The planner may drop the unread columns of any other. */
  outermost?: QueryBody;
}

export interface CommonTable {
  name: string;
  nameRange: Range;
  rows: Rows;
  plan: Plan;
}

/** What the planner would refuse in a query. It plans a view only when a job reads it, so until then these are warnings. */
export interface Plan {
  refusals: Finding[];
  inputs: Plan[];
}

export function createContext(env: Environment): Context {
  const mode = env.dialect === 'confluent' ? snapshotMode(env) : env.setting('execution.runtime-mode');
  const isStreaming = mode === undefined || mode.toLowerCase() === 'streaming';
  return {
    env,
    dialect: env.dialect,
    isStreaming,
    reads: new Map(),
    nulls: [],
    unknownNames: new UnknownNames(),
    plan: { refusals: [], inputs: [] },
  };
}

function snapshotMode(env: Environment): string | undefined {
  return env.setting('sql.snapshot.mode')?.toLowerCase() === 'now' ? 'batch' : undefined;
}

export function refuse(context: Context, code: FindingCode, range: Range, message: Text, fixes?: Fix[]): void {
  context.env.notes.findings.push(error(code, range, message, fixes));
}

export function warn(context: Context, code: FindingCode, range: Range, message: Text, fixes?: Fix[]): void {
  context.env.notes.findings.push(warning(code, range, message, fixes));
}

/** For a rule that was measured on Apache Flink. Blink may well differ, so there it is a warning. */
export function refuseInFlink(context: Context, code: FindingCode, range: Range, message: Text, fixes?: Fix[]): void {
  (context.dialect === 'blink' ? warn : refuse)(context, code, range, message, fixes);
}

/** For a rule of types. Which conversions the two services make unasked is not documented, so there it is a warning. */
export function refuseType(context: Context, code: FindingCode, range: Range, message: Text, fixes?: Fix[]): void {
  (context.dialect === 'flink' ? refuse : warn)(context, code, range, message, fixes);
}

export function refuseInPlan(context: Context, code: FindingCode, range: Range, message: Text, fixes?: Fix[]): void {
  const finding = warning(code, range, message, fixes);
  context.env.notes.findings.push(finding);
  context.plan.refusals.push(finding);
}

/** For a rule of Apache Flink's planner, which the other engines may have lifted. */
export function refuseInFlinkPlan(
  context: Context,
  code: FindingCode,
  range: Range,
  message: Text,
  fixes?: Fix[],
): void {
  (context.dialect === 'flink' ? refuseInPlan : warn)(context, code, range, message, fixes);
}

export function withPlan<Result>(context: Context, plan: Plan, check: () => Result): Result {
  const own = context.plan;
  context.plan = plan;
  const result = check();
  context.plan = own;
  return result;
}

/** Those that an analysis has run already. A plan holds no mark of its own, because it may be kept for the next one. */
const runPlans = new WeakMap<Notes, Set<Plan>>();

/** The job runs, so the refusals in it and in all that it reads become errors. */
export function runPlan({ plan, env }: Context): void {
  const done = runPlans.get(env.notes) ?? new Set<Plan>();
  runPlans.set(env.notes, done);
  const waiting = [plan];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (done.has(next)) continue;
    done.add(next);
    for (const finding of next.refusals) finding.severity = 'error';
    for (const input of next.inputs) waiting.push(input);
  }
}

/** The user's own text, for a message. */
export function quoted(context: Context, { range }: { range: Range }): string {
  return excerpt(textOf(context.env.source, range));
}

export function typeName(context: Context, type: DataType): string {
  return excerpt(printType(type, context.dialect), 80);
}

const searches = new WeakMap<Notes, number>();
const mostSearches = 100;

/** The nearest name. Each search reads all candidates, so a script with thousands of wrong names gets only some. */
export function suggest({ env }: Context, word: string, candidates: () => Iterable<string>): string | undefined {
  const count = searches.get(env.notes) ?? 0;
  searches.set(env.notes, count + 1);
  return count < mostSearches ? nearest(word, candidates()) : undefined;
}

export function didYouMean(name: string | undefined): Text {
  return name === undefined ? { en: '', zh: '' } : { en: ` Did you mean ${name}?`, zh: `是否想写 ${name}？` };
}
