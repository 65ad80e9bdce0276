import type { ParseTree } from 'antlr4ng';
import { spanOf } from '../../text/range';
import type { Constructor, Expression, Name, Unary } from '../ast';
import type { OperandContext } from '../generated/FlinkSqlParser';
import {
  BracketsContext,
  CallContext,
  CaseExpressionContext,
  CastContext,
  CollectionContext,
  ExpressionContext,
  IdContext,
  IntervalContext,
  KeywordCallContext,
  QueryContext,
} from '../generated/FlinkSqlParser';
import { isVariable, T } from '../tokens/token';
import { buildCall, buildKeywordCall, plainCall } from './calls';
import { buildInterval, buildLiteral } from './literals';
import { buildName, qualified, uncheckedName } from './names';
import { buildExpression, buildExpressions } from './operators';
import { buildPlainQuery, buildQuery, continueQuery } from './queries';
import type { Notes } from './tree';
import { rangeOf, sure, tokenOf, typeOf, upperText } from './tree';
import { buildType } from './types';

const prefixes = [T.NOT, T.PLUS, T.MINUS, T.RUNNING, T.FINAL];
const callsWithoutBrackets = /^(CURRENT_(DATE|TIME|TIMESTAMP)|LOCALTIME|LOCALTIMESTAMP)$/i;

/** The operand from its child at `start` on. */
export function buildOperand({ children }: OperandContext, start: number, notes: Notes): Expression {
  let at = start;
  while (prefixes.includes(typeOf(children[at]))) at++;
  const prefixNodes = children.slice(start, at);

  const primaryStart = at++;
  const isPath = children[primaryStart] instanceof IdContext;
  while (at < children.length && typeOf(children[at]) !== T.LBRACKET && (isPath || typeOf(children[at]) !== T.DOT)) {
    if (children[at++] instanceof CallContext) break;
  }
  const nodes = at - primaryStart === children.length ? children : children.slice(primaryStart, at);
  let operand = isPath ? buildPath(nodes, notes) : buildPrimary(nodes, notes);

  for (const child of children.slice(at)) operand = withSuffix(operand, child, notes);
  for (const prefix of prefixNodes.reverse()) {
    if (typeOf(prefix) === T.RUNNING || typeOf(prefix) === T.FINAL) continue;
    operand = {
      kind: 'unary',
      operator: upperText(prefix) as Unary['operator'],
      operand,
      range: spanOf(rangeOf(prefix), operand.range),
    };
  }
  return operand;
}

function withSuffix(operand: Expression, child: ParseTree, notes: Notes): Expression {
  const range = spanOf(operand.range, rangeOf(child));
  if (child instanceof ExpressionContext)
    return { kind: 'subscript', operand, index: buildExpression(child, notes), range };
  if (child instanceof IdContext) return { kind: 'field', operand, field: buildName(child, notes), range };
  if (child instanceof CallContext || typeOf(child) === T.STAR) return { kind: 'gap', range };
  return typeOf(child) === T.RBRACKET ? { ...operand, range } : operand;
}

/** `a`, `t.a`, `t.*` or `db.f(...)`. */
function buildPath(nodes: readonly ParseTree[], notes: Notes): Expression {
  const last = sure(nodes.at(-1));
  const range = rangeOf(sure(nodes[0]), last);
  const ids = nodes.filter((node) => node instanceof IdContext);
  if (last instanceof CallContext)
    return buildCall(qualified(ids.map((id) => uncheckedName(tokenOf(id)))), last, notes);

  const first = tokenOf(ids[0]);
  if (nodes.length === 1 && first.type === T.WORD) {
    if (isVariable(first)) return { kind: 'gap', range };
    if (first.text.length > 8 && callsWithoutBrackets.test(first.text))
      return plainCall(qualified([uncheckedName(first)]), [], range);
  }
  const parts: Name[] = ids.map((id) => buildName(id, notes));
  return typeOf(last) === T.STAR ? { kind: 'star', qualifier: parts, range } : { kind: 'column', parts, range };
}

function buildPrimary(nodes: readonly ParseTree[], notes: Notes): Expression {
  const first = sure(nodes[0]);
  if (first instanceof BracketsContext) return buildBrackets(first, notes);
  if (first instanceof IntervalContext) return buildInterval(first, notes);
  if (first instanceof CaseExpressionContext) return buildCase(first, notes);
  if (first instanceof CollectionContext) return buildCollection(first, notes);
  if (first instanceof KeywordCallContext) return buildKeywordCall(first, notes);

  const range = rangeOf(first, nodes.at(-1));
  if (first instanceof CastContext) {
    const operand = buildExpression(first.expression(), notes);
    return { kind: 'cast', isTry: first.TRY_CAST() !== null, operand, type: buildType(first.dataType(), notes), range };
  }
  if (nodes[2] instanceof QueryContext)
    return { kind: 'subquery', use: 'exists', query: buildQuery(nodes[2], notes), range };
  if (typeOf(first) === T.GAP || typeOf(first) === T.QUESTION) return { kind: 'gap', range };
  if (typeOf(first) !== T.DEFAULT) return buildLiteral(nodes, notes);
  return { kind: 'keyword', word: 'DEFAULT', range };
}

function buildBrackets(context: BracketsContext, notes: Notes): Expression {
  const range = rangeOf(context);
  const query = context.plainQuery();
  if (query) return { kind: 'subquery', use: 'value', query: buildPlainQuery(query, notes), range };
  const items = buildExpressions(context.expression(), notes);
  const [only] = items;
  if (!only || items.length > 1) return { kind: 'constructor', type: 'ROW', items, range };

  const tail = context.queryTail();
  if (!tail?.children.length) return { ...only, range };
  const continued = continueQuery(only.kind === 'subquery' ? only.query : undefined, tail, notes);
  return continued ? { kind: 'subquery', use: 'value', query: continued, range } : { kind: 'gap', range };
}

function buildCase(context: CaseExpressionContext, notes: Notes): Expression {
  const operand = context._subject && buildExpression(context._subject, notes);
  const branches = context.caseBranch().map((branch) => {
    const when = buildExpressions(branch.expression(), notes);
    return { then: sure(when.pop()), when };
  });
  const otherwise = context._otherwise && buildExpression(context._otherwise, notes);
  return { kind: 'case', operand, branches, otherwise, range: rangeOf(context) };
}

function buildCollection(context: CollectionContext, notes: Notes): Expression {
  const range = rangeOf(context);
  const query = context.query();
  if (query) return { kind: 'subquery', use: 'array', query: buildQuery(query, notes), range };
  const items = buildExpressions(context.expression(), notes);
  if (!context.GROUPING())
    return { kind: 'constructor', type: upperText(context) as Constructor['type'], items, range };
  return plainCall(qualified([{ ...uncheckedName(tokenOf(context)), text: 'GROUPING SETS' }]), items, range);
}
