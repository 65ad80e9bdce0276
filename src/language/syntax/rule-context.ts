import type { ParseTree } from 'antlr4ng';
import { ParserRuleContext, TerminalNode } from 'antlr4ng';

/**
 * The base class of the parse tree's nodes (the grammar's `contextSuperClass`). It is a ParserRuleContext that sets
 * its fields by assignment. That class declares them, and with a hundred subclasses V8 then takes a slow path for
 * each field of each node, which was half of all parsing time. A class cannot skip its parent's constructor, so this
 * is a function.
 */
export const RuleContext = function (this: ParserRuleContext, parent: ParserRuleContext | null, invokingState: number) {
  this.start = null;
  this.stop = null;
  (this as { children: ParseTree[] }).children = [];
  this.invokingState = invokingState;
  this.parent = parent;
} as unknown as typeof ParserRuleContext;

Object.setPrototypeOf(RuleContext.prototype, ParserRuleContext.prototype);

// The generated accessors end in these two. ANTLR's own walk the children with an iterator, and probe each with `in`.

RuleContext.prototype.getRuleContext = function <Context extends ParserRuleContext, Parts extends unknown[]>(
  this: ParserRuleContext,
  index: number,
  type: new (...parts: Parts) => Context,
): Context | null {
  const { children } = this;
  for (let at = 0, left = index; at < children.length; at++) {
    const child = children[at];
    if (child instanceof type && left-- === 0) return child;
  }
  return null;
};

RuleContext.prototype.getToken = function (this: ParserRuleContext, type: number, index: number): TerminalNode | null {
  const { children } = this;
  for (let at = 0, left = index; at < children.length; at++) {
    const child = children[at];
    if (child instanceof TerminalNode && child.symbol.type === type && left-- === 0) return child;
  }
  return null;
};
