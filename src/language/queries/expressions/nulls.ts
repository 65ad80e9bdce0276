import type { Expression } from '../../syntax/ast';
import type { Range } from '../../text/range';
import type { DataType } from '../../types/data-type';
import { stringType } from '../../types/data-type';
import type { Context } from '../context';
import { refuseType, typeName } from '../context';
import { castFix } from './cast-fix';

export function isNull(expression: Expression): boolean {
  return expression.kind === 'literal' && expression.type === 'null';
}

/** Flink does not derive the type of a NULL from where it goes. `wanted` is the type that the fix gives it. */
export function reportNull(
  range: Range,
  wanted: DataType | undefined,
  context: Context,
  report: typeof refuseType = refuseType,
): void {
  if (context.dialect === 'blink') return;
  const type = wanted && wanted.kind !== 'UNKNOWN' && wanted.kind !== 'NULL' ? wanted : stringType;
  const cast = `CAST(NULL AS ${typeName(context, type)})`;
  const message = { en: `This NULL needs a type. Write ${cast}.`, zh: `此处的 NULL 需要类型，请写成 ${cast}。` };
  report(context, 'type/untyped-null', range, message, [castFix([range], type, context)]);
}
