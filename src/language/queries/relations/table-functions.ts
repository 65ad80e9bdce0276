import type { Call, Expression, FunctionRelation, UnnestRelation } from '../../syntax/ast';
import type { DataType } from '../../types/data-type';
import { plainType, stringType, unknownType, withNullable } from '../../types/data-type';
import { onlyInserts, unknownChanges } from '../changes';
import { quoted, refuse, typeName, warn } from '../context';
import { builtInOf } from '../expressions/calls';
import { resolveValue } from '../expressions/expression';
import { isKnown } from '../expressions/operators';
import { replacementFor } from '../functions';
import { resolveRows } from '../query';
import type { Rows } from '../rows';
import { makeField, unknownRows } from '../rows';
import type { Scope } from '../scope';
import { isWindowName } from '../window-lengths';
import { readTable } from './tables';
import { resolveWindowTable } from './window-tables';
import { insertAfter, insertBefore } from '../../text/edits';

export function resolveTableFunction({ call, alias, hasTableKeyword }: FunctionRelation, scope: Scope): Rows {
  const { context } = scope;
  const isDeclared = context.env.hasFunction(call.name);
  if (!hasTableKeyword && context.dialect === 'flink') {
    const message = {
      en: 'Flink 1.20 needs TABLE(…) around a table function. Flink 2.2 does not.',
      zh: 'Flink 1.20 要求用 TABLE(…) 包住表函数，Flink 2.2 则不需要。',
    };
    const edits = [insertBefore(call.range, 'TABLE('), insertAfter(call.range, ')')];
    warn(context, 'dialect/query-syntax', call.name.range, message, [
      { title: { en: 'Add TABLE(…)', zh: '添加 TABLE(…)' }, safe: true, edits },
    ]);
  }
  if (isWindowName(call.upperName) && !isDeclared) return resolveWindowTable(call, scope);

  const takesTable = call.args.some(({ kind }) => kind === 'tableArgument' || kind === 'subquery');
  for (const argument of call.args) resolveArgument(argument, call, takesTable, scope);
  const replacement = isDeclared ? undefined : replacementFor(call.upperName, context.dialect);
  if (replacement) {
    warn(context, 'name/unknown-function', call.name.range, {
      en: `${call.name.last.text} is not built in, and this script does not declare it. Use ${replacement}.`,
      zh: `${call.name.last.text} 不是内置函数，脚本中也没有声明。请使用 ${replacement}。`,
    });
  }
  if (builtInOf(call, context)?.kind !== 'table' || alias?.columns?.length !== 1)
    return { ...unknownRows, changes: takesTable ? unknownChanges : onlyInserts };
  const type = call.upperName === 'GENERATE_SERIES' ? plainType('INT') : stringType;
  return { fields: [makeField('f0', call.range, { type })], hasUnknownColumns: false, changes: onlyInserts, keys: [] };
}

function resolveArgument(argument: Expression, call: Call, takesTable: boolean, scope: Scope): void {
  const { context } = scope;
  if (argument.kind === 'tableArgument') {
    if (argument.object === 'TABLE') readTable(argument.name, [], context);
  } else if (argument.kind === 'subquery') resolveRows(argument.query, context, scope);
  else if (argument.kind === 'column' && call.upperName.includes('_SEARCH') && argument === call.args[0]) {
    // Confluent's search functions take the external table by its bare name.
    const { parts, range } = argument;
    readTable({ parts, last: parts.at(-1) ?? call.name.last, range }, [], context, () => true);
  } else if (
    !takesTable &&
    !(argument.kind === 'call' && argument.upperName === 'DESCRIPTOR') &&
    !mayNameObject(argument, call, scope)
  ) {
    resolveValue(argument, scope);
  }
}

/** Confluent's AI functions take models, agents and tables by their bare names. */
function mayNameObject(argument: Expression, call: Call, { context }: Scope): boolean {
  return context.dialect === 'confluent' && argument.kind === 'column' && /^(AI|ML)_|_SEARCH/.test(call.upperName);
}

export function resolveUnnest({ args, withOrdinality, alias, range }: UnnestRelation, scope: Scope): Rows {
  const { context } = scope;
  const types = args.map((argument) => resolveValue(argument, scope).type);
  const [[argument], [type = unknownType]] = [args, types];
  if (withOrdinality && context.dialect === 'flink')
    warn(context, 'dialect/query-syntax', range, {
      en: 'Flink 2.2 has WITH ORDINALITY, but Flink 1.20 does not.',
      zh: 'Flink 2.2 支持 WITH ORDINALITY，Flink 1.20 不支持。',
    });
  const columns = args.length === 1 ? unnested(type) : undefined;
  if (argument && args.length === 1 && !columns && isKnown(type)) {
    refuse(context, 'type/operands', argument.range, {
      en: `UNNEST needs an ARRAY, MAP or MULTISET, but ${quoted(context, argument)} is ${typeName(context, type)}.`,
      zh: `UNNEST 需要 ARRAY、MAP 或 MULTISET，但 ${quoted(context, argument)} 的类型是 ${typeName(context, type)}。`,
    });
  }
  if (!columns || columns.some((column) => column.type.kind === 'UNKNOWN'))
    return { ...unknownRows, changes: onlyInserts };
  if (withOrdinality) columns.push({ name: 'ORDINALITY', type: { kind: 'INT', nullable: false } });
  // The one column of `UNNEST(a) AS x` is called x.
  const nameOf = (name: string): string => (alias && name === 'EXPR$0' && !withOrdinality ? alias.name.text : name);
  const fields = columns.map((column) => makeField(nameOf(column.name), range, { type: column.type }));
  return { fields, hasUnknownColumns: false, changes: onlyInserts, keys: [] };
}

function unnested(type: DataType): { name: string; type: DataType }[] | undefined {
  if (type.kind === 'MAP')
    return [
      { name: 'KEY', type: type.key },
      { name: 'VALUE', type: type.value },
    ];
  if (!('element' in type)) return undefined;
  const { element } = type;
  if (element.kind !== 'ROW') return [{ name: 'EXPR$0', type: element }];
  return element.fields.map((field) => ({
    name: field.name,
    type: withNullable(field.type, field.type.nullable || element.nullable),
  }));
}
