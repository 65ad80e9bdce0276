import { nameKey } from '../../dialects/dialect';
import { quoteName, quoteString } from '../../dialects/quoting';
import type { Finding, Fix } from '../../findings/finding';
import { changeTo, error } from '../../findings/finding';
import { nearest } from '../../findings/nearest';
import type { ColumnReference, Name, Select, SelectItem } from '../../syntax/ast';
import { textOf } from '../../text/range';
import type { Text } from '../../text/text';
import { excerpt, listOf } from '../../text/text';
import type { DataType } from '../../types/data-type';
import type { Context } from '../context';
import { didYouMean, refuse, refuseInFlink, suggest, typeName } from '../context';
import { positionOf } from '../rows';
import type { Scope, Source } from '../scope';
import { contains } from './walk';

const mostListed = 8;

/** `at` is the part that could not be found, and `owner` the source that the parts before it name. */
export function reportUnknownColumn(reference: ColumnReference, at: number, scope: Scope, owner?: Source): void {
  const { context } = scope;
  const name = reference.parts[at] as Name;
  const sources = owner ? [owner] : scope.sources;
  if (!owner && reference.parts.length > 1) return reportUnknownQualifier(name, scope);
  if (!owner && reportAlias(name, scope)) return;
  if (name.text === '$rowtime') return reportRowtime(name, context);

  const builtIn = builtInMeant(name, sources, owner !== undefined, context);
  if (builtIn) {
    const message = {
      en: `There is no column ${name.text}. Did you mean ${builtIn}?`,
      zh: `没有列 ${name.text}。是否想写 ${builtIn}？`,
    };
    const fixes = [changeTo(name.range, builtIn)];
    return noteOnce(context, name, 'column', error('name/unknown-column', name.range, message, fixes), builtIn);
  }

  const near = suggestOnce(scope, `columns ${owner?.index}`, name, () =>
    sources.flatMap(({ rows }) => rows.fields.map((field) => field.name)),
  );
  const owners = sources.slice(0, mostListed).flatMap((source) => source.table?.name ?? source.name?.text ?? []);
  const tables = listOf([...new Set(owners)], 'or');
  const place = owners.length > 0 && owners.length === sources.length;
  const hint = near === undefined ? listColumns(sources) : nearHint(name.text, near);
  const message = {
    en: `There is no column ${name.text} ${place ? `in ${tables.en}` : 'here'}.${hint.en}`,
    zh: `${place ? `${tables.zh} 中` : '此处'}没有列 ${name.text}。${hint.zh}`,
  };
  const fixes = renameTo(context, name, near);
  noteOnce(context, name, 'column', error('name/unknown-column', name.range, message, fixes), fixes[0]?.edits[0]?.text);
}

/** A function without its brackets, or ksqlDB's ROWTIME. */
function builtInMeant(
  { text }: Name,
  sources: readonly Source[],
  isQualified: boolean,
  { dialect }: Context,
): string | undefined {
  if (dialect === 'confluent')
    return /^rowtime$/i.test(text) && sources.some(({ rows }) => rows.hidden) ? '$rowtime' : undefined;
  if (isQualified || !/^(PROCTIME|NOW|UUID)$/.test(text)) return undefined;
  return sources.some(({ rows }) => rows.fields.some(({ name }) => nearest(text, [name]))) ? undefined : `${text}()`;
}

export function nearHint(written: string, near: string | undefined): Text {
  const hint = didYouMean(near);
  if (near?.toLowerCase() !== written.toLowerCase()) return hint;
  return { en: ` Names are case-sensitive.${hint.en}`, zh: `名称区分大小写。${hint.zh}` };
}

export function renameTo(context: Context, name: Name, near: string | undefined): Fix[] {
  return near === undefined ? [] : [changeTo(name.range, quoteName(near, context.dialect))];
}

function listColumns(sources: readonly Source[]): Text {
  const fields = sources.length === 1 ? (sources[0]?.rows.fields ?? []) : [];
  if (fields.length === 0 || fields.length > mostListed) return { en: '', zh: '' };
  const names = listOf(
    fields.map((field) => excerpt(field.name)),
    'and',
  );
  return { en: ` It has ${names.en}.`, zh: `现有的列：${names.zh}。` };
}

/**
 * Uses of a name are one mistake where they have one `cause`. The finding is noted again at each, since callers count
 * findings to learn that a part is wrong, and it is listed once.
 */
function noteOnce(context: Context, name: Name, cause: string, finding: Finding, newName?: string): void {
  const key = JSON.stringify([nameKey(name.text, context.dialect), cause, newName]);
  context.env.notes.findings.push(context.unknownNames.merge(key, finding, newName));
}

function suggestOnce(scope: Scope, among: string, name: Name, candidates: () => string[]): string | undefined {
  const suggestions = (scope.suggestions ??= new Map<string, string | undefined>());
  const key = JSON.stringify([among, name.text]);
  if (!suggestions.has(key)) suggestions.set(key, suggest(scope.context, name.text, candidates));
  return suggestions.get(key);
}

export function reportUnknownQualifier(name: Name, scope: Scope): void {
  const { context, sources, patternVariables = [] } = scope;
  const renamed = sources.find((source) => source.table?.name === name.text)?.name?.text;
  if (renamed !== undefined) {
    const message = {
      en: `${name.text} has the alias ${renamed} in this query, so it must be called ${renamed}.`,
      zh: `${name.text} 在此查询中的别名是 ${renamed}，必须使用别名 ${renamed}。`,
    };
    const finding = error('name/unknown-table', name.range, message, renameTo(context, name, renamed));
    return noteOnce(context, name, `table ${renamed}`, finding);
  }
  const names = [
    ...[...scope.named.values()].flatMap((source) => source.name?.text ?? []),
    ...[...patternVariables].map(([, { text }]) => text),
  ];
  const rowColumns = (): string[] =>
    sources.flatMap(({ rows }) => rows.fields.filter(({ type }) => type.kind === 'ROW').map((field) => field.name));
  const near =
    suggestOnce(scope, 'tables', name, () => [...names, ...rowColumns()]) ??
    (names.length === 1 ? names[0] : undefined);
  const hint = nearHint(name.text, near);
  const message = {
    en: `There is no table, alias or ROW column ${name.text} here.${hint.en}`,
    zh: `此处没有名为 ${name.text} 的表、别名或 ROW 列。${hint.zh}`,
  };
  const finding = error('name/unknown-table', name.range, message, renameTo(context, name, near));
  noteOnce(context, name, `table ${near}`, finding);
}

const aliasLists = new WeakMap<Select, { name: string; item: SelectItem }[]>();

function reportAlias(name: Name, { context, select, clause }: Scope): boolean {
  if (!select || clause === 'FROM' || clause === 'ON') return false;
  const aliases = aliasLists.get(select) ?? select.items.map((item) => ({ name: item.alias?.text ?? '', item }));
  aliasLists.set(select, aliases);
  const item = aliases[positionOf(aliases, name.text, context.dialect) ?? -1]?.item;
  if (!item || (item.range.start <= name.range.start && name.range.end <= item.range.end)) return false;

  const { expression } = item;
  const isWindowed = contains(expression, (inner) => inner.kind === 'call' && inner.over !== undefined);
  const message = {
    en: `${name.text} is an alias of this select list, which ${clause} cannot see. ${isWindowed ? 'Use it in an outer query.' : 'Repeat its expression, or use it in an outer query.'}`,
    zh: `${name.text} 是本层 SELECT 的别名，${clause} 中无法引用。${isWindowed ? '请在外层查询中使用。' : '请重复其表达式，或在外层查询中使用。'}`,
  };
  const text = textOf(context.env.source, expression.range);
  const needsBrackets = clause !== 'GROUP BY' && !['column', 'call', 'cast', 'case'].includes(expression.kind);
  const fix = changeTo(name.range, needsBrackets ? `(${text})` : text);
  const title = { en: 'Repeat the expression', zh: '重复该表达式' };
  const finding = error('name/unknown-column', name.range, message, isWindowed ? [] : [{ ...fix, title }]);
  noteOnce(context, name, `alias ${item.range.start}`, finding);
  return true;
}

function reportRowtime(name: Name, context: Context): void {
  const finding = error('dialect/query-syntax', name.range, {
    en: '$rowtime exists only in Confluent Cloud. Here, declare a timestamp column with a WATERMARK and use that.',
    zh: '$rowtime 仅存在于 Confluent Cloud。请声明带 WATERMARK 的时间戳列并使用该列。',
  });
  noteOnce(context, name, 'rowtime', finding);
}

export function reportUnknownField(row: DataType, owner: string, name: Name, { context }: Scope): void {
  if (row.kind === 'ROW') {
    const near = suggest(context, name.text, () => row.fields.map((field) => field.name));
    const hint = nearHint(name.text, near);
    const message = {
      en: `${owner} has no field ${name.text}.${hint.en}`,
      zh: `${owner} 没有字段 ${name.text}。${hint.zh}`,
    };
    const fixes = renameTo(context, name, near);
    const finding = error('name/unknown-column', name.range, message, fixes);
    return noteOnce(context, name, `field ${near ?? owner}`, finding, fixes[0]?.edits[0]?.text);
  }
  const type = typeName(context, row);
  const key = row.kind === 'MAP' ? `[${quoteString(name.text)}]` : `[1].${quoteName(name.text, context.dialect)}`;
  const hasItems = row.kind === 'MAP' || (row.kind === 'ARRAY' && row.element.kind === 'ROW');
  const message = {
    en: `${owner} is ${type}, and only a ROW has fields.${hasItems ? ` Write ${owner}${key}.` : ''}`,
    zh: `${owner} 的类型是 ${type}，只有 ROW 才有字段。${hasItems ? `请写成 ${owner}${key}。` : ''}`,
  };
  const dotted = { start: name.range.start - 1, end: name.range.end };
  const fixes = hasItems && context.env.source[dotted.start] === '.' ? [changeTo(dotted, key)] : [];
  noteOnce(context, name, `no row ${owner} ${fixes.length}`, error('name/unknown-column', name.range, message, fixes));
}

export function reportAmbiguous(name: Name, owners: readonly Source[], { context }: Scope): void {
  const { dialect } = context;
  if (owners.length === 1) {
    return refuseInFlink(context, 'name/ambiguous-column', name.range, {
      en: `The subquery has several columns called ${name.text}. Give them different aliases.`,
      zh: `子查询中有多个名为 ${name.text} 的列，请为它们取不同的别名。`,
    });
  }
  const written = textOf(context.env.source, name.range);
  const choices = owners
    .slice(0, mostListed)
    .flatMap((source) => (source.name ? `${quoteName(source.name.text, dialect)}.${written}` : []));
  const list = listOf(choices, 'or');
  const message = {
    en: `Several tables of this query have a column ${name.text}. ${choices.length > 0 ? `Write ${list.en}.` : 'Give them aliases, and name one.'}`,
    zh: `此查询中多个表都有列 ${name.text}。${choices.length > 0 ? `请写成 ${list.zh}。` : '请为各表取别名并指明其一。'}`,
  };
  refuse(
    context,
    'name/ambiguous-column',
    name.range,
    message,
    choices.map((choice) => changeTo(name.range, choice)),
  );
}
