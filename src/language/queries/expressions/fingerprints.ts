import type { Case, Chain, Expression } from '../../syntax/ast';
import type { Scope } from '../scope';
import { slotOf } from '../scope';
import { childrenOf } from './walk';
import { isNull } from './nulls';

const timeUnits = new Map(
  Object.entries({
    YEAR: 'YEAR',
    QUARTER: 'QUARTER',
    MONTH: 'MONTH',
    WEEK: 'WEEK',
    DAYOFYEAR: 'DOY',
    DAYOFMONTH: 'DAY',
    DAYOFWEEK: 'DOW',
    HOUR: 'HOUR',
    MINUTE: 'MINUTE',
    SECOND: 'SECOND',
  }),
);
const synonyms = new Map(
  Object.entries({
    INTEGER: 'INT',
    STRING: 'VARCHAR',
    DEC: 'DECIMAL',
    NUMERIC: 'DECIMAL',
    CEILING: 'CEIL',
    CHARACTER_LENGTH: 'CHAR_LENGTH',
  }),
);

/**
 * Gives resolved expressions a number, the same for those that are written alike. A plain column's number is its slot,
 * and all others are negative.
 */
export class Fingerprints {
  private readonly scope: Scope;
  private readonly byText = new Map<string, number>();
  private readonly byExpression = new Map<Expression, number>();

  constructor(scope: Scope) {
    this.scope = scope;
  }

  of(expression: Expression): number {
    const binding = this.scope.bindings.get(expression);
    if (binding?.scope === this.scope) return this.ofField(slotOf(binding), binding.path);
    let print = this.byExpression.get(expression);
    if (print === undefined) this.byExpression.set(expression, (print = this.compute(expression)));
    return print;
  }

  ofField(slot: number, path: string): number {
    return path === '' ? slot : this.intern(`${slot}${path}`);
  }

  /** One for each start of the chain, because `a + b + c` holds `a + b`. */
  ofPrefixes({ operands, operators }: Chain): number[] {
    const prints: number[] = [];
    for (const [index, operand] of operands.entries())
      prints.push(
        index === 0
          ? this.of(operand)
          : this.intern(`${operators[index - 1]} ${prints[index - 1]} ${this.of(operand)}`),
      );
    return prints;
  }

  private compute(expression: Expression): number {
    if (expression.kind === 'chain') return this.ofPrefixes(expression).at(-1) ?? 0;
    if (expression.kind === 'case') return this.ofCase(expression);
    const parts =
      expression.kind === 'call' && expression.upperName === 'TRIM'
        ? expression.args.slice(-1)
        : childrenOf(expression);
    const children = parts.map((child) => this.of(child));
    const unit = expression.kind === 'call' ? timeUnits.get(expression.upperName) : undefined;
    if (unit) return this.intern(`call EXTRACT ${[this.intern(`keyword ${unit} `), ...children].join()}`);
    return this.intern(`${expression.kind} ${labelOf(expression)} ${children.join()}`);
  }

  /** `CASE a WHEN 1` is `CASE WHEN a = 1`, and no ELSE is `ELSE NULL`. */
  private ofCase({ operand, branches, otherwise }: Case): number {
    const test = (when: Expression): number =>
      operand ? this.intern(`comparison = ${this.of(operand)},${this.of(when)}`) : this.of(when);
    const rest = otherwise && !isNull(otherwise) ? this.of(otherwise) : '';
    return this.intern(
      `case ${branches.map(({ when, then }) => `${when.map(test).join()}:${this.of(then)}`).join()} ${rest}`,
    );
  }

  private intern(text: string): number {
    let print = this.byText.get(text);
    if (print === undefined) this.byText.set(text, (print = -1 - this.byText.size));
    return print;
  }
}

function labelOf(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return JSON.stringify(
        expression.type === 'string' ? expression.value : Number(expression.value) || expression.value,
      );
    case 'interval':
      return expression.value + expression.unit;
    case 'column':
      return expression.parts.at(-1)?.text.toLowerCase() ?? '';
    case 'call':
      return synonyms.get(expression.upperName) ?? expression.upperName;
    case 'cast':
      return synonyms.get(expression.type.name) ?? expression.type.name;
    case 'comparison':
    case 'unary':
    case 'like':
      return expression.operator;
    case 'field':
      return expression.field.text;
    case 'keyword':
      return expression.word;
    default:
      return '';
  }
}
