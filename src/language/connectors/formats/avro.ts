import type { Format } from '../connector';
import { choice, flag, option } from '../define';
import { hasDefault } from '../rule-kit';
import { setFixes } from '../wording';
import { avroTypes, checkAvroColumns } from './avro-shared';

export const avro: Format = {
  dialect: 'flink',
  name: 'avro',
  about: { en: 'Avro records, with a schema that is derived from the columns', zh: 'Avro 记录，schema 由表的列推导' },
  manual: avroTypes.manual,
  changelog: 'append',
  options: [
    choice('encoding', 'binary* json', "Avro's binary or JSON encoding", '使用 Avro 的二进制编码或 JSON 编码'),
    option(
      'codec',
      'The compression of files: null, deflate, snappy, bzip2 or xz',
      '文件的压缩方式：null、deflate、snappy、bzip2 或 xz',
      { default: 'snappy', roles: ['sink'] },
    ),
    flag(
      'timestamp_mapping.legacy',
      true,
      "Maps TIMESTAMP to Avro's instant, as early releases did. Off, it also takes TIMESTAMP_LTZ and microseconds",
      '沿用早期版本，将 TIMESTAMP 映射为 Avro 的时间点；关闭后还支持 TIMESTAMP_LTZ 和微秒',
    ),
  ],
  types: avroTypes,
  rules: ({ source, table, columns, prefix }) => {
    const key = `${prefix}timestamp_mapping.legacy`;
    return checkAvroColumns('avro', columns, {
      isLegacy: hasDefault(table, key, 'true'),
      modernize: setFixes(source, table, { [key]: 'false' }),
    });
  },
};
