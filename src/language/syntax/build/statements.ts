import type { ParseTree } from 'antlr4ng';
import type { Command, CreateObject, Drop, Emit, Insert, RowChange, Statement } from '../ast';
import type { EmitContext } from '../generated/FlinkSqlParser';
import {
  AlterContext,
  CommandContext,
  CreateContext,
  DropContext,
  ExecuteContext,
  ExplainContext,
  InsertContext,
  QueryContext,
  RowChangeContext,
  SettingContext,
  StatementSetContext,
  UseContext,
} from '../generated/FlinkSqlParser';
import { buildAlter } from './alter';
import {
  buildComment,
  buildName,
  buildNames,
  buildQualifiedName,
  buildString,
  stringValue,
  uncheckedName,
} from './names';
import { buildExpression } from './operators';
import { buildHints, buildOptions } from './options';
import { buildQuery } from './queries';
import { buildAlias } from './relations';
import { buildCreateTable, buildElements, replaceRange } from './tables';
import type { Notes } from './tree';
import { rangeIf, rangeOf, sure, tokenOf, upperText } from './tree';

/** `context` is one of the rules that a statement can be. */
export function buildStatement(context: ParseTree, notes: Notes): Statement {
  const range = rangeOf(context);
  if (context instanceof CreateContext) return buildCreate(context, notes);
  if (context instanceof InsertContext) return buildInsert(context, notes);
  if (context instanceof QueryContext) return buildQuery(context, notes);
  if (context instanceof AlterContext) return buildAlter(context, notes);
  if (context instanceof DropContext) return buildDrop(context, notes);
  if (context instanceof RowChangeContext) return buildRowChange(context, notes);
  if (context instanceof CommandContext) return buildCommand(context, notes);
  if (context instanceof StatementSetContext)
    return { kind: 'statementSet', mark: context.END() ? 'end' : 'begin', range };
  if (context instanceof SettingContext) {
    const [key, value] = context.STRING().map(buildString);
    return { kind: 'setting', verb: context.SET() ? 'SET' : 'RESET', key, value, range };
  }
  if (context instanceof UseContext) {
    if (context.MODULES())
      return { kind: 'command', verb: 'USE MODULES', keywordRange: rangeOf(context, sure(context.MODULES())), range };
    return {
      kind: 'use',
      object: context.CATALOG() ? 'CATALOG' : 'DATABASE',
      name: buildQualifiedName(context.qualifiedName(), notes),
      range,
    };
  }
  if (context instanceof ExecuteContext && context.PLAN()) {
    return { kind: 'command', verb: 'EXECUTE PLAN', keywordRange: rangeOf(context, sure(context.PLAN())), range };
  }

  const inner = buildStatement(sure((context as ExplainContext | ExecuteContext).children.at(-1)), notes);
  return context instanceof ExplainContext && inner.kind !== 'statementSet'
    ? { kind: 'explain', statement: inner, range }
    : { ...inner, range };
}

function buildCreate(context: CreateContext, notes: Notes): Statement {
  const table = context.createTable();
  if (table) return buildCreateTable(context, table, notes);

  const [view, routine] = [context.createView(), context.createFunction()];
  const part = view ?? routine ?? sure(context.createObject());
  const common = {
    name: buildQualifiedName(part.qualifiedName(), notes),
    temporary: rangeIf(context._temporary),
    replace: replaceRange(context),
    ifNotExists: rangeIf(part.ifNotExists()),
    range: rangeOf(context),
  };
  if (view) {
    const names = view.nameList();
    const columns = names ? buildNames(names, notes) : undefined;
    return {
      kind: 'createView',
      ...common,
      columns,
      comment: buildComment(view.comment()),
      query: buildQuery(view.query(), notes),
      emit: buildEmit(view.emit()),
    };
  }
  if (routine) {
    const language = routine._language && uncheckedName(tokenOf(routine._language));
    const jars = routine.resource().map((resource) => buildString(resource.STRING()));
    return { kind: 'createFunction', ...common, className: buildString(sure(routine._className)), language, jars };
  }
  const object = sure(context.createObject());
  const options = object.optionList();
  return {
    kind: 'createObject',
    ...common,
    object: upperText(object) as CreateObject['object'],
    columns: object
      .elementList()
      .flatMap((list) => buildElements(list, notes).items.filter((item) => item.kind === 'column')),
    options: options ? buildOptions(options, notes) : undefined,
    keywordRange: rangeOf(context, sure(object._object)),
  };
}

function buildDrop(context: DropContext, notes: Notes): Drop {
  const kind = context.objectKind();
  return {
    kind: 'drop',
    object: kind.children.map((word) => upperText(word)).join(' '),
    name: buildQualifiedName(context.qualifiedName(), notes),
    temporary: rangeIf(context._temporary),
    ifExists: rangeIf(context.ifExists()),
    cascade: context.CASCADE() !== null,
    keywordRange: rangeOf(context, kind),
    range: rangeOf(context),
  };
}

function buildInsert(context: InsertContext, notes: Notes): Insert {
  const [partition, columns] = [context.partition(), context.qualifiedNameList()];
  const values = partition?.partitionValue().map((value) => ({
    column: buildName(value.id(), notes),
    value: value.expression() ? buildExpression(value.expression(), notes) : undefined,
  }));
  return {
    kind: 'insert',
    overwrite: rangeIf(context._overwrite),
    target: buildQualifiedName(context.qualifiedName(), notes),
    hints: buildHints(context.hints()),
    partition:
      partition && values ? { items: values, hasGap: false, range: rangeOf(partition.LPAREN(), partition) } : undefined,
    columns: columns
      ? {
          items: columns.qualifiedName().map((name) => buildQualifiedName(name, notes)),
          hasGap: notes.hasGap,
          range: rangeOf(columns),
        }
      : undefined,
    query: buildQuery(context.query(), notes),
    emit: buildEmit(context.emit()),
    onConflict: rangeIf(context.onConflict()),
    range: rangeOf(context),
  };
}

function buildEmit(context: EmitContext | null): Emit | undefined {
  if (!context) return undefined;
  const strategies = context.emitStrategy().map((strategy) => {
    const length = strategy.STRING();
    return {
      delay: length
        ? { value: stringValue(tokenOf(length)), unit: upperText(sure(strategy.id())).replace(/S$/, '') }
        : undefined,
      when: strategy._when ? (upperText(strategy._when) as 'BEFORE' | 'AFTER') : undefined,
      range: rangeOf(strategy),
    };
  });
  return { strategies, range: rangeOf(context) };
}

function buildRowChange(context: RowChangeContext, notes: Notes): RowChange {
  const name = buildQualifiedName(context.qualifiedName(), notes);
  return {
    kind: 'rowChange',
    verb: context.UPDATE() ? 'UPDATE' : 'DELETE',
    target: {
      kind: 'table',
      name,
      hints: buildHints(context.hints()),
      alias: buildAlias(context.alias(), notes),
      range: name.range,
    },
    assignments: context.assignment().map((assignment) => ({
      column: buildQualifiedName(assignment.qualifiedName(), notes),
      value: buildExpression(assignment.expression(), notes),
    })),
    where: context.WHERE() ? buildExpression(context.expression(), notes) : undefined,
    keywordRange: rangeOf(sure(context.start)),
    range: rangeOf(context),
  };
}

function buildCommand(context: CommandContext, notes: Notes): Command {
  const words = context.children.slice(0, (context.JAR() ?? context.MODULE() ?? context.STOP()) ? 2 : 1);
  const [name, options] = [context.qualifiedName() ?? context.show()?.qualifiedName(), context.optionList()];
  return {
    kind: 'command',
    verb: context.DESC() ? 'DESCRIBE' : words.map((word) => upperText(word)).join(' '),
    name: name ? buildQualifiedName(name, notes) : undefined,
    options: options ? buildOptions(options, notes) : undefined,
    keywordRange: rangeOf(context, words.at(-1)),
    range: rangeOf(context),
  };
}
