import { accessSync, chmodSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Failure } from './failure';
import type { TextFile } from './files';
import { reasonOf } from './files';

/** Gives the file a new text in its own encoding. It is replaced in one step, so it is never left half written. */
export async function rewrite(file: TextFile, text: string): Promise<void> {
  const encode = await encoderFor(file);
  let temporary: string | undefined;
  try {
    // If the old text does not encode back to the old bytes, the new one would change more than was fixed.
    if (!encode(file.text).equals(file.bytes)) throw new Error(`it would not stay the same in ${file.encoding}`);
    const target = realpathSync(file.path);
    accessSync(target, constants.W_OK);
    const { mode } = statSync(target);
    temporary = `${target}.${process.pid}.tmp`;
    writeFileSync(temporary, encode(text), { mode, flush: true });
    chmodSync(temporary, mode);
    renameSync(temporary, target);
  } catch (thrown) {
    if (temporary) rmSync(temporary, { force: true });
    throw new Failure(`Cannot fix ${file.path}: ${reasonOf(thrown)}. The file is unchanged.`);
  }
}

async function encoderFor({ encoding, hasMark }: TextFile): Promise<(text: string) => Buffer> {
  const mark = hasMark ? '\uFEFF' : '';
  if (encoding === 'UTF-8') return (text) => Buffer.from(mark + text);
  const { default: iconv } = await import('iconv-lite');
  return (text) => iconv.encode(mark + text, encoding === 'GBK' ? 'gb18030' : encoding);
}
