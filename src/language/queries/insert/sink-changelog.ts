import { connectorNameOf, connectorOf } from '../../connectors';
import type { Fix } from '../../findings/finding';
import { findOption, optionValue } from '../../tables/options';
import type { Column, Table } from '../../tables/table';
import { addPrimaryKey, setOptions } from '../../tables/table-edits';
import { replace } from '../../text/edits';
import type { Range } from '../../text/range';
import type { Text } from '../../text/text';
import { listOf } from '../../text/text';
import type { Context } from '../context';
import { refuse, warn } from '../context';
import type { Rows } from '../rows';
import { upsertKafkaFix } from './upsert-kafka';

/** `columns` are those that the query's own go into, by position. */
export function checkChangelog(
  sink: Table,
  columns: readonly (Column | undefined)[],
  rows: Rows,
  range: Range,
  context: Context,
): void {
  const { changes } = rows;
  if (changes.kind !== 'updates' || !context.isStreaming) return;
  const keys = rows.keys
    .map((key) => key.flatMap((position) => columns[position]?.name ?? []))
    .filter((key, index) => key.length === rows.keys[index]?.length);
  // Blink writes the intermediate results to a table that cannot take them back.
  if (context.dialect === 'blink') return changes.isTopN ? checkTopNKey(sink, keys[0], range, context) : undefined;
  const takesUpdates = connectorOf(sink)?.takesUpdates?.(sink);
  if (takesUpdates && context.dialect === 'confluent' && !rows.mayHaveMoreKeys) checkKey(sink, keys, range, context);
  if (takesUpdates !== false || sink.hasBrokenKey) return;

  const { advice, fixes } = remedy(
    sink,
    keys.find((key) => key.length > 0),
    context,
  );
  const version = changes.isOnlyInFlink1
    ? { en: 'In Flink 1.20 (but not in 2.2), this', zh: '在 Flink 1.20 中（2.2 不受影响），' }
    : { en: 'This', zh: '' };
  const message = {
    en: `${version.en} query’s rows are updated by ${changes.what.en}, but ${sink.name} is append-only. ${advice.en}`,
    zh: `${version.zh}此查询的结果会被 ${changes.what.zh} 更新，但 ${sink.name} 只接受追加（append）。${advice.zh}`,
  };
  (changes.isOnlyInFlink1 ? warn : refuse)(context, 'changelog/append-only-sink', range, message, fixes);
}

function remedy(
  sink: Table,
  key: readonly string[] | undefined,
  { env, dialect }: Context,
): { advice: Text; fixes: Fix[] } {
  const { source } = env;
  const fix = (en: string, zh: string, edits: Fix['edits']): Fix[] =>
    edits.length > 0 ? [{ title: { en, zh }, safe: false, edits }] : [];
  const keyText = `PRIMARY KEY (${key?.join(', ') ?? '…'})`;
  const addKey = key && !sink.primaryKey ? addPrimaryKey(source, sink, key) : [];
  switch (connectorNameOf(sink)) {
    case 'confluent': {
      const mode = findOption(sink, 'changelog.mode');
      const setMode = (value: string): Fix['edits'] =>
        mode ? [replace(mode.valueRange, `'${value}'`)] : setOptions(source, sink, { 'changelog.mode': value });
      const keyLeads = key?.every((name, position) => sink.columns[position]?.name === name) && !sink.distribution;
      const upsert = sink.primaryKey
        ? setMode('upsert')
        : keyLeads
          ? [...addKey, ...(mode ? setMode('upsert') : [])]
          : [];
      return {
        advice: {
          en: `Set 'changelog.mode' to 'retract', or to 'upsert' with a ${keyText}.`,
          zh: `请将 'changelog.mode' 设为 'retract'，或设为 'upsert' 并声明 ${keyText}。`,
        },
        fixes: [
          ...fix('Make it an upsert table', '改为 upsert 表', upsert),
          ...fix("Set 'changelog.mode' = 'retract'", "设置 'changelog.mode' = 'retract'", setMode('retract')),
        ],
      };
    }
    case 'kafka':
      return {
        advice: {
          en: `Use upsert-kafka with a ${keyText}, or a change format such as debezium-json.`,
          zh: `请改用 upsert-kafka 并声明 ${keyText}，或使用 debezium-json 等变更日志格式。`,
        },
        fixes: [
          ...(key ? upsertKafkaFix(source, sink, key) : []),
          ...fix('Write debezium-json', '改用 debezium-json', changeFormat(source, sink)),
        ],
      };
    case 'jdbc':
      return {
        advice: {
          en: `Declare a ${keyText}, so that jdbc can upsert.`,
          zh: `请声明 ${keyText}，jdbc 才能执行 upsert。`,
        },
        fixes: fix(`Add ${keyText}`, `添加 ${keyText}`, addKey),
      };
    default: {
      const batch =
        dialect === 'flink'
          ? {
              en: ", or for bounded input SET 'execution.runtime-mode' = 'batch'",
              zh: "；若输入有界，也可以 SET 'execution.runtime-mode' = 'batch'",
            }
          : { en: '', zh: '' };
      return {
        advice: {
          en: `Write to a table that takes updates, or aggregate in a window${batch.en}.`,
          zh: `请写入支持更新的表，或改用窗口聚合${batch.zh}。`,
        },
        fixes: [],
      };
    }
  }
}

/** Only where the format has no options of its own, which would need another prefix. */
function changeFormat(source: string, sink: Table): Fix['edits'] {
  const key = findOption(sink, 'format') ? 'format' : 'value.format';
  const hasOptions = [...sink.options.keys()].some((each) => /^(value\.)?json\./.test(each));
  return optionValue(sink, key) === 'json' && !hasOptions ? setOptions(source, sink, { [key]: 'debezium-json' }) : [];
}

/** Source: Confluent's "Resolve Common Query Problems", on a primary key that differs from the derived upsert key. */
function checkKey({ name, primaryKey }: Table, keys: readonly string[][], range: Range, context: Context): void {
  const [first] = keys;
  const declared = new Set(primaryKey?.columns);
  if (!primaryKey || !first || keys.some((key) => key.every((column) => declared.has(column)))) return;
  const [derived, own] = [listOf(first, 'and'), listOf(primaryKey.columns, 'and')];
  warn(context, 'changelog/key-mismatch', range, {
    en: `The query updates its rows by ${derived.en}, but the primary key of ${name} is ${own.en}. The job must keep every row in state to correct for that.`,
    zh: `查询按 ${derived.zh} 更新，而 ${name} 的主键是 ${own.zh}。作业必须在状态中保存所有行才能修正结果。`,
  });
}

const blinkDatabases = new Set(['rds', 'hologres', 'oracle', 'adbpg', 'ads', 'jdbc']);

/** Source: "TopN" in the Blink manual, which wants a result table with a primary key. */
function checkTopNKey(sink: Table, key: readonly string[] | undefined, range: Range, context: Context): void {
  if (
    sink.primaryKey ||
    sink.hasBrokenKey ||
    sink.hasUnknownColumns ||
    !blinkDatabases.has(connectorNameOf(sink) ?? '')
  )
    return;
  const message = {
    en: `A Top-N updates its rows, and without a primary key ${sink.name} keeps every version of them. Declare a PRIMARY KEY.`,
    zh: `Top-N 会更新其结果，而 ${sink.name} 没有主键，会保留每一个中间版本。请声明 PRIMARY KEY。`,
  };
  const edits = key ? addPrimaryKey(context.env.source, sink, key) : [];
  warn(
    context,
    'changelog/key-mismatch',
    range,
    message,
    key ? [{ title: { en: 'Add a primary key', zh: '添加主键' }, safe: false, edits }] : [],
  );
}
