import type { Expression, Relation, Select, TypeNode } from '../../syntax/ast';

type Node = Expression | Relation | Select;

/** The expressions, relations or selects of one kind, at any depth. */
export function nodesOf<Kind extends Node['kind']>(root: object, kind: Kind): Extract<Node, { kind: Kind }>[] {
  return everyPart(root).filter((part): part is Extract<Node, { kind: Kind }> => 'kind' in part && part.kind === kind);
}

export function typeNodesOf(root: object): TypeNode[] {
  return everyPart(root).filter((part): part is TypeNode => 'parameters' in part);
}

/** Each part comes before its own parts. */
function everyPart(root: object): object[] {
  const parts = [root];
  for (const part of parts) {
    for (const value of Object.values(part) as unknown[])
      if (typeof value === 'object' && value !== null && !('start' in value)) parts.push(value);
  }
  return parts;
}
