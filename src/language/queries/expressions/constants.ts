import type { Chain, Expression } from '../../syntax/ast';
import type { Binding, Scope } from '../scope';
import { columnOf, fieldAt } from '../scope';
import { contains, integerOf } from './walk';

// The planner folds constants before it applies its rules, so what folding may remove is not sure to be refused.

export function isConstant(expression: Expression): boolean {
  return !contains(expression, ({ kind }) => kind === 'column' || kind === 'subquery');
}

/** Whether the planner may find that a resolved condition has this value in every row. */
export function mayAlwaysBe(truth: boolean, condition: Expression, scope: Scope): boolean {
  if (condition.kind === 'literal') return condition.value !== (truth ? 'FALSE' : 'TRUE');
  if (condition.kind === 'unary' && condition.operator === 'NOT') return mayAlwaysBe(!truth, condition.operand, scope);
  if (condition.kind === 'chain') {
    const test = (operand: Expression): boolean => mayAlwaysBe(truth, operand, scope);
    return (condition.operators[0] === 'OR') === truth ? condition.operands.some(test) : condition.operands.every(test);
  }
  if (condition.kind === 'is' && condition.test === 'NULL' && isNeverNull(columnOf(condition.operand, scope)))
    return condition.isNegated === truth;
  if (condition.kind === 'comparison' && condition.operator === '=') {
    const [left, right] = [integerOf(condition.left), integerOf(condition.right)];
    if (left !== undefined && right !== undefined) return (left === right) === truth;
  }
  return isConstant(condition);
}

/** Resolves parts of an expression. If folding may remove them, what the planner refuses in them stays a warning. */
export function unlessFolded<Result>({ context }: Scope, resolve: () => Result, mayBeFolded: () => boolean): Result {
  const { refusals, inputs } = context.plan;
  const [refusalCount, inputCount] = [refusals.length, inputs.length];
  const result = resolve();
  if ((refusals.length > refusalCount || inputs.length > inputCount) && mayBeFolded()) {
    refusals.length = refusalCount;
    inputs.length = inputCount;
  }
  return result;
}

/** The column that folding may leave of an expression, as of `id + 0`. */
export function foldedColumnOf(expression: Expression, scope: Scope): Binding | undefined {
  if (expression.kind === 'cast' || (expression.kind === 'unary' && expression.operator === '+'))
    return foldedColumnOf(expression.operand, scope);
  if (expression.kind === 'chain') {
    const operand = onlyEffectiveOperand(expression);
    return operand && foldedColumnOf(operand, scope);
  }
  if (expression.kind === 'call' && expression.upperName === 'COALESCE' && expression.args[0]) {
    const first = foldedColumnOf(expression.args[0], scope);
    return isNeverNull(first) ? first : undefined;
  }
  return columnOf(expression, scope);
}

const neutralNumbers = new Map(Object.entries({ '+': 0, '-': 0, '*': 1, '/': 1 }));

function onlyEffectiveOperand({ operands, operators }: Chain): Expression | undefined {
  const [only, ...others] = operands.filter((operand) => !isConstant(operand));
  if (others.length > 0) return undefined;
  // Several constants may cancel each other.
  if (operands.length > 2) return only;
  const neutral = neutralNumbers.get(operators[0] ?? '');
  const number = integerOf(operands.find((operand) => operand !== only));
  return neutral !== undefined && (number ?? neutral) === neutral ? only : undefined;
}

function isNeverNull(binding: Binding | undefined): boolean {
  return binding !== undefined && fieldAt(binding.source, binding.position)?.type.nullable === false;
}
