import type { Fix } from '../../findings/finding';
import { insertAfter, insertBefore } from '../../text/edits';
import type { Range } from '../../text/range';
import type { DataType } from '../../types/data-type';
import { printType } from '../../types/print';
import type { Context } from '../context';
import { typeName } from '../context';

export function castFix(ranges: readonly Range[], type: DataType, context: Context): Fix {
  const closing = ` AS ${printType(type, context.dialect)})`;
  const name = typeName(context, type);
  return {
    title: { en: `CAST to ${name}`, zh: `CAST 为 ${name}` },
    safe: false,
    edits: ranges.flatMap((range) => [insertBefore(range, 'CAST('), insertAfter(range, closing)]),
  };
}
