import { nameKey } from '../../dialects/dialect';
import type { Insert, Name } from '../../syntax/ast';
import type { Column, Table } from '../../tables/table';
import { writtenColumns } from '../../tables/table';
import { listOf } from '../../text/text';
import type { Context } from '../context';
import { refuse, refuseInFlink, suggest } from '../context';
import { nearHint, renameTo } from '../expressions/unknown-names';
import { positionOf } from '../rows';

/** The columns that the query fills, in order. Undefined where they are not known. */
export function targetColumns(
  { columns: list, partition }: Insert,
  sink: Table,
  context: Context,
): Column[] | undefined {
  if (partition && context.dialect === 'blink') {
    refuse(context, 'dialect/query-syntax', partition.range, {
      en: 'INSERT … PARTITION belongs to Apache Flink. In Blink, a MaxCompute table names its partition in the option `partition`.',
      zh: 'INSERT … PARTITION 是 Apache Flink 的写法。在 Blink 中，MaxCompute 表通过 `partition` 参数指定分区。',
    });
    return undefined;
  }
  const written = writtenColumns(sink);
  const fixed = new Set<Column>();
  let isKnown = !partition?.hasGap && !list?.hasGap;
  for (const { column: name, value } of partition?.items ?? []) {
    const column = findColumn(name, sink, context);
    if (column && value) fixed.add(column);
    isKnown &&= column !== undefined && (!value || checkPartition(name, sink, context));
  }
  if (!list) return isKnown && !sink.hasUnknownColumns ? written.filter((column) => !fixed.has(column)) : undefined;

  const listed = new Set<Column>();
  for (const { parts, last } of list.items) {
    const column = parts.length === 1 ? findColumn(last, sink, context) : undefined;
    isKnown =
      column !== undefined && checkWritable(last, column, listed.has(column) || fixed.has(column), context) && isKnown;
    if (column) listed.add(column);
  }
  if (!isKnown) return undefined;
  const required = written.filter((column) => !column.type.nullable && !listed.has(column) && !fixed.has(column));
  if (required.length > 0) {
    const names = listOf(
      required.slice(0, 8).map(({ name }) => name),
      'and',
    );
    refuseInFlink(context, 'query/insert-target', list.range, {
      en: `A column that the list leaves out gets NULL, and ${names.en} cannot be NULL.`,
      zh: `未列出的列会被写入 NULL，而 ${names.zh} 不允许为 NULL。`,
    });
  }
  return [...listed];
}

export function findColumn(name: Name, sink: Table, context: Context): Column | undefined {
  const column = sink.columns[positionOf(sink.columns, name.text, context.dialect) ?? -1];
  if (column) {
    const { nameRange: definition, type } = column;
    context.env.notes.references.push({
      kind: 'column',
      range: name.range,
      definition,
      name: column.name,
      type,
      tableId: sink.id,
    });
  } else if (context.dialect === 'confluent' && name.text === '$rowtime') {
    refuse(context, 'query/insert-target', name.range, {
      en: "$rowtime can only be read. To set a record’s time, write a column declared TIMESTAMP_LTZ(3) METADATA FROM 'timestamp'.",
      zh: "$rowtime 是只读的。若要设置记录的时间，请写入声明为 TIMESTAMP_LTZ(3) METADATA FROM 'timestamp' 的列。",
    });
  } else if (!sink.hasUnknownColumns && !name.isUnknown) {
    const near = suggest(context, name.text, () => sink.columns.map((each) => each.name));
    const hint = nearHint(name.text, near);
    const message = {
      en: `There is no column ${name.text} in ${sink.name}.${hint.en}`,
      zh: `${sink.name} 中没有列 ${name.text}。${hint.zh}`,
    };
    refuse(context, 'name/unknown-column', name.range, message, renameTo(context, name, near));
  }
  return column;
}

function checkPartition({ text, range }: Name, sink: Table, context: Context): boolean {
  const { dialect } = context;
  if (sink.partitionKeys.some((key) => nameKey(key.text, dialect) === nameKey(text, dialect)) || dialect !== 'flink')
    return true;
  refuse(context, 'query/insert-target', range, {
    en: `${sink.name} is not PARTITIONED BY ${text}.`,
    zh: `${text} 不是 ${sink.name} 的分区列（PARTITIONED BY）。`,
  });
  return false;
}

function checkWritable({ text, range }: Name, column: Column, isRepeated: boolean, context: Context): boolean {
  if (isRepeated) {
    refuse(context, 'name/duplicate-alias', range, {
      en: `This INSERT fills ${text} twice.`,
      zh: `此 INSERT 重复写入了列 ${text}。`,
    });
    return false;
  }
  if (column.kind === 'physical' || column.metadata?.isVirtual === false) return true;
  const [en, zh] = column.kind === 'computed' ? ['a computed column', '计算列'] : ['VIRTUAL', ' VIRTUAL 列'];
  refuseInFlink(context, 'query/insert-target', range, {
    en: `${text} is ${en}, so it cannot be written.`,
    zh: `${text} 是${zh}，不能写入。`,
  });
  return false;
}
