import type { AlterAction, PlacedElement, Statement } from '../ast';
import type { AlterActionContext, AlterContext, PlacedElementContext } from '../generated/FlinkSqlParser';
import { T } from '../tokens/token';
import { buildName, buildQualifiedName, buildString } from './names';
import { buildOptions } from './options';
import { buildQuery } from './queries';
import { buildDistribution, buildElement } from './tables';
import type { Notes } from './tree';
import { rangeIf, rangeOf, sure, tokenOf, upperText } from './tree';

export function buildAlter(context: AlterContext, notes: Notes): Statement {
  const range = rangeOf(context);
  const [table, view] = [context.alterTable(), context.alterView()];
  if (table) {
    return {
      kind: 'alterTable',
      name: buildQualifiedName(table.qualifiedName(), notes),
      materialized: rangeIf(table._materialized),
      ifExists: rangeIf(table.ifExists()),
      action: buildAction(table.alterAction(), notes),
      range,
    };
  }
  if (view) {
    const [name, renameTo] = view.qualifiedName().map((part) => buildQualifiedName(part, notes));
    return {
      kind: 'alterView',
      name: sure(name),
      renameTo,
      query: view.query() ? buildQuery(view.query(), notes) : undefined,
      range,
    };
  }
  const object = sure(context.alterObject());
  const options = object.optionList();
  return {
    kind: 'command',
    verb: `ALTER ${upperText(sure(object._object))}`,
    name: buildQualifiedName(object.qualifiedName(0), notes),
    options: options ? buildOptions(options, notes) : undefined,
    keywordRange: rangeOf(context, sure(object._object)),
    range,
  };
}

function buildAction(context: AlterActionContext, notes: Notes): AlterAction {
  const range = rangeOf(context);
  const other: AlterAction = { kind: 'other', keyword: upperText(context), range };
  if (context.partition().length > 0) return other;
  switch (tokenOf(context).type) {
    case T.ADD:
    case T.MODIFY:
      return buildChange(context, notes);
    case T.DROP:
      return buildDrop(context, notes);
    case T.RENAME: {
      const [first, second] = context.qualifiedName().map((name) => buildQualifiedName(name, notes));
      return second
        ? { kind: 'renameColumn', from: sure(first), to: second, range }
        : { kind: 'renameTable', to: sure(first), range };
    }
    case T.SET: {
      const options = context.optionList(0);
      return options ? { kind: 'set', options: buildOptions(options, notes), range } : other;
    }
    case T.RESET:
      return { kind: 'reset', keys: sure(context.stringList()).STRING().map(buildString), range };
    case T.AS:
      return { kind: 'query', query: buildQuery(context.query(), notes), range };
    case T.GAP:
      return { kind: 'gap', range };
    default:
      return other;
  }
}

function buildChange(context: AlterActionContext, notes: Notes): AlterAction {
  const range = rangeOf(context);
  const kind = context.ADD() ? 'add' : 'modify';
  const distribution = context.distribution();
  if (distribution) return { kind: `${kind}Distribution`, distribution: buildDistribution(distribution, notes), range };
  const all = context.placedElement();
  const elements = all.flatMap((placed) => buildPlaced(placed, notes));
  return { kind, elements, hasGap: notes.hasGap || elements.length < all.length, range };
}

function buildPlaced(context: PlacedElementContext, notes: Notes): PlacedElement[] {
  const element = buildElement(context.element(), notes);
  if (!element) return [];
  if (context.FIRST()) return [{ element, place: { first: true } }];
  return [
    {
      element,
      place: context.AFTER() ? { after: buildQualifiedName(context.qualifiedName(), notes).last } : undefined,
    },
  ];
}

function buildDrop(context: AlterActionContext, notes: Notes): AlterAction {
  const range = rangeOf(context);
  if (context.PRIMARY()) return { kind: 'dropPrimaryKey', range };
  if (context.WATERMARK()) return { kind: 'dropWatermark', range };
  if (context.DISTRIBUTION()) return { kind: 'dropDistribution', range };
  if (context.CONSTRAINT()) return { kind: 'dropConstraint', name: buildName(sure(context.id()), notes), range };
  const names = (context.qualifiedNameList() ?? context).qualifiedName();
  return { kind: 'dropColumns', columns: names.map((name) => buildQualifiedName(name, notes)), range };
}
