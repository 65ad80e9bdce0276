import { changeTo } from '../../findings/finding';
import type { Call, Expression } from '../../syntax/ast';
import type { DataType } from '../../types/data-type';
import { unknownType } from '../../types/data-type';
import { resolveType } from '../../types/resolve';
import type { Context } from '../context';
import { didYouMean, refuse, refuseInFlink, suggest, warn } from '../context';
import type { BuiltIn } from '../functions';
import { findFunction, functionNames, replacementFor } from '../functions';
import { resolveGroupWindowCall } from '../group-windows';
import { resolveOver } from '../over';
import type { Value } from '../rows';
import { unknownValue } from '../rows';
import type { Scope } from '../scope';
import { checkArguments } from './arguments';
import { resolveCondition } from './conditions';
import { resolveValue } from './expression';
import { checkCallRules } from './call-rules';
import { refuseSpelling } from './call-spellings';

export function builtInOf(call: Call, { env, dialect }: Context): BuiltIn | undefined {
  if (call.name.parts.length > 1 || call.name.last.isUnknown || env.hasFunction(call.name)) return undefined;
  return findFunction(call.upperName, dialect);
}

export function resolveCall(call: Call, scope: Scope): Value {
  const { context } = scope;
  if (context.dialect === 'confluent' && call.upperName.endsWith('PROCTIME') && refuseProcessingTime(call, context))
    return unknownValue;
  const builtIn = builtInOf(call, context);
  const isMisspelt = refuseSpelling(call, context);
  if (builtIn?.kind === 'group window') return resolveGroupWindowCall(call, scope);

  const isGrouping = builtIn?.kind === 'aggregate' && !call.over;
  const isPlaced = !builtIn || checkPlace(call, builtIn, scope);
  const outerAggregate = scope.openAggregate;
  if (isGrouping && isPlaced) scope.aggregate ??= call;
  if (isGrouping) scope.openAggregate = call;
  const args = call.args.map((argument) => resolveArgument(argument, call, scope));
  if (call.filter) resolveCondition(call.filter, 'FILTER', scope);
  for (const { expression } of call.withinGroup ?? []) resolveValue(expression, scope);
  scope.openAggregate = outerAggregate;

  if (builtIn?.isVolatile) scope.volatileCall ??= call;
  let value = unknownValue;
  if (!isMisspelt && !builtIn) value = resolveUserCall(call, scope);
  else if (!isMisspelt && builtIn && isPlaced) value = resultOf(call, builtIn, args, scope);
  return call.over && isPlaced ? resolveOver(call, call.over, value, scope) : value;
}

/** Blink takes `TIMESTAMPADD(day, ...)` and its kin with units that the grammar reads as names. */
function resolveArgument(argument: Expression, call: Call, scope: Scope): Value {
  const isUnit = argument === call.args[0] && argument.kind === 'column' && call.upperName.startsWith('TIMESTAMP');
  return isUnit ? unknownValue : resolveValue(argument, scope);
}

function resultOf(call: Call, builtIn: BuiltIn, args: readonly Value[], scope: Scope): Value {
  const { context, clause } = scope;
  const types = args.map(({ type }) => type);
  if (!checkArguments(call, builtIn, types, context)) return unknownValue;
  if (builtIn.name === 'PROCTIME') return { type: processingTimeType(context), time: 'processing' };
  checkCallRules(call, args, scope);
  if (builtIn.onlyInFlink2 && context.dialect === 'flink') {
    warn(context, 'dialect/query-syntax', call.name.range, {
      en: `${builtIn.name} is built into Flink 2.2, but not into Flink 1.20.`,
      zh: `${builtIn.name} 是 Flink 2.2 的内置函数，Flink 1.20 中没有。`,
    });
  }
  const returning = call.returning && resolveType(call.returning, context.dialect, context.env.notes.findings);
  const mayBeEmpty =
    call.filter !== undefined ||
    call.over?.frame?.unit === 'ROWS' ||
    (!call.over && (clause === 'MEASURES' || !scope.select?.groupBy));
  const type = builtIn.result({ call, types, returning, mayBeEmpty, context });

  const timed = args.find(({ time }) => time);
  if (builtIn.name === 'MATCH_ROWTIME') return { type: args[0]?.type ?? type, time: 'event' };
  if (builtIn.name === 'MATCH_PROCTIME') return { type, time: 'processing' };
  if (!timed || (type.kind !== 'UNKNOWN' && type.kind !== timed.type.kind)) return { type };
  const isLost = builtIn.kind === 'aggregate' && timed.time !== 'unknown' && !call.over;
  return isLost ? { type, timeLostAt: { en: builtIn.name, zh: builtIn.name } } : { type, time: 'unknown' };
}

function processingTimeType({ dialect }: Context): DataType {
  return { kind: dialect === 'blink' ? 'TIMESTAMP' : 'TIMESTAMP_LTZ', precision: 3, nullable: false };
}

/** Source: Confluent's "Comparing Apache Flink with Confluent Cloud for Apache Flink". */
function refuseProcessingTime(call: Call, context: Context): boolean {
  if (!findFunction(call.upperName, 'flink')) return false;
  refuse(context, 'dialect/query-syntax', call.range, {
    en: `Confluent Cloud has no processing time, so no ${call.upperName}(). Use $rowtime, the timestamp of each record.`,
    zh: `Confluent Cloud 不支持处理时间，因此没有 ${call.upperName}()。请使用每条记录的时间戳 $rowtime。`,
  });
  return true;
}

function checkPlace(call: Call, { kind, name }: BuiltIn, { context, clause, openAggregate }: Scope): boolean {
  const misplace = (en: string, zh: string): false => {
    refuseInFlink(context, 'query/misplaced-call', call.range, { en, zh });
    return false;
  };
  if (kind === 'table')
    return misplace(
      `${name} gives a table. Use it in FROM, inside TABLE(…).`,
      `${name} 返回的是表，请在 FROM 的 TABLE(…) 中使用。`,
    );
  if (kind === 'over' && !call.over)
    return misplace(`${name} needs a window: add OVER (ORDER BY …).`, `${name} 需要窗口：请添加 OVER (ORDER BY …)。`);
  if (call.over) {
    if (clause === 'SELECT' || clause === 'QUALIFY' || clause === 'ORDER BY') return true;
    return misplace(
      `OVER cannot stand in ${clause === 'TABLE' ? 'a table’s definition' : clause}. Select it in a subquery, and use its alias outside.`,
      `OVER 不能用在${clause === 'TABLE' ? '表定义' : ` ${clause} `}中。请在子查询中计算，再在外层使用其别名。`,
    );
  }
  if (kind !== 'aggregate') return true;
  if (openAggregate) {
    const outer = openAggregate.upperName;
    return misplace(
      `${name} cannot stand inside ${outer}. Compute it in a subquery.`,
      `${name} 不能嵌套在 ${outer} 中，请在子查询中计算。`,
    );
  }
  if (clause === 'WHERE')
    return misplace(
      `WHERE filters rows before they are grouped, so it cannot use ${name}. Use HAVING.`,
      `WHERE 在分组之前过滤，不能使用 ${name}。请改用 HAVING。`,
    );
  if (clause === 'TABLE') {
    warn(context, 'query/misplaced-call', call.range, {
      en: `A computed column sees one row at a time, so with ${name} in it the table cannot be read.`,
      zh: `计算列只作用于单行，含有 ${name} 时该表无法被读取。`,
    });
  }
  return (
    (clause !== 'ON' && clause !== 'GROUP BY') ||
    misplace(`The aggregate ${name} cannot stand in ${clause}.`, `聚合函数 ${name} 不能用在 ${clause} 中。`)
  );
}

/** A function that the script does not declare may be in a catalog, so even a likely slip is only a warning. */
function resolveUserCall(call: Call, scope: Scope): Value {
  const { context } = scope;
  const { dialect, env } = context;
  const { name, upperName } = call;
  if (!call.over) scope.hasUserFunction = true;
  if (name.parts.length > 1 || name.last.isUnknown || env.hasFunction(name)) return { type: unknownType };

  const replacement = replacementFor(upperName, dialect);
  const isListedElsewhere = findFunction(upperName, 'flink') !== undefined || upperName === 'WITHOFFSET';
  const near =
    replacement || isListedElsewhere || upperName.length < 5
      ? undefined
      : suggest(context, upperName, () => functionNames(dialect));
  if (replacement || (near && Math.abs(near.length - upperName.length) < 3)) {
    const hint = replacement ? { en: ` Use ${replacement}.`, zh: `请使用 ${replacement}。` } : didYouMean(near);
    const message = {
      en: `${name.last.text} is not built in, and this script does not declare it.${hint.en}`,
      zh: `${name.last.text} 不是内置函数，脚本中也没有声明。${hint.zh}`,
    };
    const other = replacement ?? near ?? '';
    warn(
      context,
      'name/unknown-function',
      name.range,
      message,
      /^\w+$/.test(other) ? [changeTo(name.range, other)] : [],
    );
  }
  return { type: unknownType };
}
