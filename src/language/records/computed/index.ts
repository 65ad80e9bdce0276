import type { Analysis } from '../../analysis';
import { connectorNameOf } from '../../connectors';
import { nameKey } from '../../dialects/dialect';

import type { Table } from '../../tables/table';

import type { Text } from '../../text/text';
import { isTimestamp } from '../../types/data-type';
import type { ComputedCell, Decoded, Reason } from '../reading/reader';
import { infoOf, lossOf, slotsOf } from '../reading/reader';
import { show } from '../reading/show';
import type { Value } from '../values/value';
import { printValue } from '../values/value';
import type { Context } from './compile';
import { compile } from './compile';
import type { Term } from './term';
import { Stop, unsure } from './term';

export interface Computer {
  /** The row with its computed columns and its event time. One of them may make it fail. */
  complete: (record: Decoded) => Decoded;
  notices: Reason[];
}

const inUtc = infoOf({
  en: 'Computed times are worked out in UTC. A job uses its own time zone, which moves the result where text or a plain TIMESTAMP meets an epoch.',
  zh: '计算列中的时间按 UTC 求值。作业使用自己的时区，文本或不带时区的 TIMESTAMP 与 epoch 互相转换时，结果会随之偏移。',
});

export function computerFor(table: Table, analysis: Analysis): Computer {
  const computed = [...table.columns.entries()].filter(([, { kind }]) => kind === 'computed');
  if (computed.length === 0 && !table.watermark) return { complete: (record) => record, notices: [] };

  const { context, termOf } = compileTable(table, analysis);
  const columns = computed.map(([place, { name }]) => ({ name: show(name), place, term: termOf(place) }));
  const timeName = table.watermark?.column;
  const eventTime = timeName === undefined ? undefined : attempt(() => context.column(timeName));
  const strategy = table.watermark?.definition.expression;
  const watermark = strategy && attempt(() => compile(strategy, context));
  const cellPlaces = new Map(slotsOf(table).map(({ column }, index) => [column, index]));

  const complete = (record: Decoded): Decoded => {
    if (record.outcome !== 'row') return record;
    const known = new Map<number, Value | Stop>();
    const column = (place: number): Value => {
      const cell = record.cells[cellPlaces.get(place) ?? -1];
      if (cell) return cell.status === 'not evaluated' ? unsure() : cell.value;
      if (!known.has(place)) known.set(place, valueOf(termOf(place), column));
      const value = known.get(place) ?? null;
      if (value instanceof Stop) throw value;
      return value;
    };
    const cells = columns.map(({ name, place, term }) =>
      cellOf(
        name,
        term,
        attempt(() => column(place)),
      ),
    );
    const result: Decoded = { ...record, computed: cells };
    if (cells.some(({ status }) => status === 'unconvertible'))
      return { ...result, outcome: 'failed', kind: undefined };
    const time = eventTime && valueOf(eventTime, column);
    if (
      timeName === undefined ||
      !eventTime ||
      eventTime instanceof Stop ||
      !isTimestamp(eventTime.type) ||
      time instanceof Stop
    )
      return result;

    const mark = watermark && valueOf(watermark, column);
    const isMarked = watermark && !(watermark instanceof Stop) && !(mark instanceof Stop);
    result.time = {
      column: timeName,
      eventTime: printValue(time ?? null, eventTime.type),
      watermark: isMarked ? printValue(mark ?? null, watermark.type) : null,
    };
    if (time === null) return record.kind === '-D' ? result : withoutEventTime(result, show(timeName), table);
    return isMarked
      ? result
      : {
          ...result,
          reasons: [...result.reasons, infoOf(notEvaluated({ en: 'The watermark', zh: '水位线' }, mark as Stop))],
        };
  };
  return { complete, notices: context.usesZone ? [inUtc] : [] };
}

function compileTable(
  table: Table,
  { statements }: Analysis,
): { context: Context; termOf: (place: number) => Term | Stop } {
  const places = new Map(table.columns.map(({ name }, index) => [nameKey(name, table.dialect), index]));
  const declared = new Set(
    statements.flatMap((statement) =>
      statement.kind === 'createFunction' ? statement.name.last.text.toUpperCase() : [],
    ),
  );
  const terms = new Map<number, Term | Stop>();
  // In Blink a computed column may use another, so each is compiled when first asked for. A circle stays a Stop.
  const depths = new Map<number, number>();
  const open: number[] = [];
  const termOf = (place: number): Term | Stop => {
    const expression = table.columns[place]?.expression;
    if (!terms.has(place) && expression && open.length < mostChained) {
      terms.set(place, new Stop({}));
      open.push(place);
      terms.set(
        place,
        attempt(() => compile(expression, context)),
      );
      open.pop();
    }
    return terms.get(place) ?? new Stop({});
  };
  const context: Context = {
    dialect: table.dialect,
    usesZone: false,
    isDeclared: (name) => declared.has(name),
    column(name) {
      const place = places.get(nameKey(name, table.dialect)) ?? unsure(name);
      const { kind, type } = table.columns[place] ?? unsure();
      if (kind === 'metadata' || type.kind === 'VARIANT') unsure(name);
      const term = kind === 'computed' ? termOf(place) : { type };
      if (term instanceof Stop) throw term;
      const [depth, user] = [(depths.get(place) ?? 0) + 1, open.at(-1)];
      if (depth > mostChained) unsure(name);
      if (user !== undefined) depths.set(user, Math.max(depth, depths.get(user) ?? 0));
      return { type: term.type, run: (column) => column(place) };
    },
  };
  return { context, termOf };
}

/** Computed columns that use each other are followed this far, so that their nesting together stays within the stack. */
const mostChained = 5;

function attempt<T>(work: () => T): T | Stop {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

function valueOf(term: Term | Stop, column: (place: number) => Value): Value | Stop {
  return term instanceof Stop ? term : attempt(() => term.run(column));
}

function cellOf(name: string, term: Term | Stop, value: Value | Stop): ComputedCell {
  if (value instanceof Stop && value.failure) {
    const why = {
      en: `${name} cannot be computed: ${value.failure.en}.`,
      zh: `无法计算 ${name}：${value.failure.zh}。`,
    };
    return { value: null, status: 'unconvertible', reasons: [lossOf('failed', why)] };
  }
  if (value instanceof Stop || term instanceof Stop || term.type.kind === 'INTERVAL') {
    return {
      value: null,
      status: 'not evaluated',
      reasons: [infoOf(notEvaluated({ en: name, zh: name }, value instanceof Stop ? value : undefined))],
    };
  }
  const why = {
    en: `${name} is NULL: its expression gives NULL for this record.`,
    zh: `${name} 为 NULL：它的表达式对此记录的结果为 NULL。`,
  };
  return { value: printValue(value, term.type), status: 'read', reasons: value === null ? [infoOf(why)] : [] };
}

function notEvaluated(subject: Text, stop: Stop | undefined): Text {
  const what = stop?.what && show(stop.what);
  const why = what
    ? { en: `the preview has no value for ${what} here`, zh: `预览无法得出这里 ${what} 的值` }
    : { en: 'the preview cannot be sure of the result', zh: '预览无法确定其结果' };
  return { en: `${subject.en} is not evaluated: ${why.en}.`, zh: `${subject.zh} 未求值：${why.zh}。` };
}

/** A Kafka source makes its watermarks itself, and lets a NULL through. Flink's own watermark operator does not. */
function withoutEventTime(record: Decoded, name: string, table: Table): Decoded {
  const why = { en: `The event time ${name} is NULL.`, zh: `事件时间 ${name} 为 NULL。` };
  if (table.dialect === 'flink' && connectorNameOf(table) === 'filesystem') {
    return { ...record, outcome: 'failed', kind: undefined, reasons: [...record.reasons, lossOf('failed', why)] };
  }
  const text = {
    en: `${why.en} The record is read, but the job fails where it needs that time, as a window does.`,
    zh: `${why.zh}记录可以读取，但作业在需要该时间的地方（如窗口）会失败。`,
  };
  return { ...record, reasons: [...record.reasons, { level: 'warning', text }] };
}
