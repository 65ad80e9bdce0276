import type { Fix } from '../../findings/finding';
import type { Call, Expression } from '../../syntax/ast';
import { listOf } from '../../text/text';
import { canCast } from '../../types/casts';
import type { DataType } from '../../types/data-type';
import type { Context } from '../context';
import { quoted, refuseType, typeName } from '../context';
import type { BuiltIn } from '../functions';
import type { Family, Form } from '../functions/signature';
import { families, formsOf } from '../functions/signature';
import { castFix } from './cast-fix';
import { isKnown } from './operators';

/** Whether the arguments fit one of the function's forms. If they fit none, the nearest form's complaint is reported. */
export function checkArguments(call: Call, builtIn: BuiltIn, types: readonly DataType[], context: Context): boolean {
  if (call.argumentNames || call.args.some(({ kind }) => kind === 'gap')) return false;
  const forms = formsOf(builtIn.signature).filter(({ least, most }) => least <= types.length && types.length <= most);
  const misfits = forms.map((form) => types.findIndex((type, index) => !fits(type, familyAt(form, index))));
  // Blink converts arguments in ways that its manual does not list.
  if (misfits.includes(-1) || context.dialect === 'blink') return forms.length > 0;

  const { name, signature } = builtIn;
  const usage = listOf(signature.split(' | '), 'or');
  if (forms.length === 0) {
    const count = types.length;
    refuseType(context, 'type/arguments', call.range, {
      en: `${name} does not take ${count === 1 ? 'one argument' : `${count} arguments`}. Write ${usage.en}.`,
      zh: `${name} 不接受 ${count} 个参数。用法：${usage.zh}。`,
    });
    return false;
  }
  const position = Math.max(...misfits);
  const [argument, type] = [call.args[position] as Expression, types[position] as DataType];
  const wanted = [
    ...new Set(forms.filter((_, index) => misfits[index] === position).map((form) => familyAt(form, position))),
  ];
  const kinds = {
    en: listOf(
      wanted.map((family) => family?.words.en ?? ''),
      'or',
    ).en,
    zh: wanted.map((family) => family?.words.zh).join('或'),
  };
  const advice = builtIn.advice && position === 0 ? builtIn.advice(type) : undefined;
  const message = {
    en: `${name} needs ${kinds.en} here, but ${quoted(context, argument)} is ${typeName(context, type)}.${advice ? ` Use ${advice}.` : ''}`,
    zh: `${name} 在此处需要${kinds.zh}，但 ${quoted(context, argument)} 的类型是 ${typeName(context, type)}。${advice ? `请使用 ${advice}。` : ''}`,
  };
  const target = wanted[0]?.castTo;
  const fixes: Fix[] = target && !advice && canCast(type, target) ? [castFix([argument.range], target, context)] : [];
  refuseType(context, 'type/arguments', argument.range, message, fixes);
  return false;
}

function familyAt({ parameters }: Form, index: number): Family | undefined {
  return families.get(parameters[Math.min(index, parameters.length - 1)] ?? '');
}

function fits(type: DataType, family: Family | undefined): boolean {
  return !family || !isKnown(type) || family.has(type);
}
