import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeBytes } from './encoding';

const chinese = [
  "CREATE TABLE 订单 (id INT COMMENT '编号')",
  '1,张三,杭州',
  '{"city":"京"}',
  'a,陳偉,b',
  '-- 用户id和订单no',
];
const western = [
  '1,Zoë Müller,Köln',
  'café,crème brûlée',
  'São João, Conceição',
  'Größe',
  '5 € – “net”',
  'Émile,Ångström',
  'AÇÃO,informações',
];

test.each(chinese)('GBK is recognised in %s', (text) => {
  expect(decodeBytes(iconv.encode(text, 'gbk'))).toEqual({ text, encoding: 'GBK', hasMark: false, isGuess: true });
});

test.each(western)('Windows-1252 is recognised in %s', (text) => {
  expect(decodeBytes(iconv.encode(text, 'win1252'))).toEqual({
    text,
    encoding: 'Windows-1252',
    hasMark: false,
    isGuess: true,
  });
});

test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])('%s is read with its mark and without', (encoding) => {
  const text = 'id,名字\r\n1,Zoë 🙂';
  expect(decodeBytes(iconv.encode(text, encoding, { addBOM: true }))).toEqual({
    text,
    encoding,
    hasMark: true,
    isGuess: false,
  });
  expect(decodeBytes(iconv.encode(text, encoding))).toEqual({
    text,
    encoding,
    hasMark: false,
    isGuess: encoding !== 'UTF-8',
  });
});

test('a stray byte does not turn a UTF-8 file into another encoding', () => {
  const bytes = Buffer.concat([Buffer.from('Zoë Müller, Köln'), Buffer.of(0x92)]);
  expect(decodeBytes(bytes)).toMatchObject({ text: 'Zoë Müller, Köln\ufffd', encoding: 'UTF-8', isGuess: true });
});

test('control characters that delimit fields are text', () => {
  expect(decodeBytes(Buffer.from('a\u0001b\u0001\0c')).text).toBe('a\u0001b\u0001\0c');
});

test('a named encoding is taken, under its other names too, unless a mark says otherwise', () => {
  expect(decodeBytes(iconv.encode('编号', 'gbk'), 'cp936')).toMatchObject({
    text: '编号',
    encoding: 'GBK',
    isGuess: false,
  });
  expect(decodeBytes(iconv.encode('番号', 'shift_jis'), 'shift_jis').text).toBe('番号');
  expect(decodeBytes(Buffer.from('\ufeff编号'), 'gbk').text).toBe('编号');
});

test('what cannot be read is refused with its cause', () => {
  expect(() => decodeBytes(Buffer.from('a'), 'klingon')).toThrow("no encoding named 'klingon'");
  expect(() => decodeBytes(iconv.encode('编号', 'gbk'), 'utf-8')).toThrow('not valid UTF-8');
  expect(() => decodeBytes(Buffer.from('PK\x03\x04rest'))).toThrow('Excel workbook');
  expect(() => decodeBytes(Uint8Array.of(0, 0, 0, 0, 0x9c, 0xff, 1))).toThrow('binary data');
});
