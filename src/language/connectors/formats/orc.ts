import { findType, maxLength } from '../../types/data-type';
import type { Format } from '../connector';
import { flinkManual, option, typeRows } from '../define';
import { refuseTypes, theFormat } from '../rule-kit';
import type { TypeMapping } from '../type-mapping';
import { findUnmapped } from '../type-rows';

const types: TypeMapping = {
  system: 'ORC',
  manual: flinkManual('Orc Format', 'formats/orc'),
  rows: typeRows({
    'CHAR(n)': 'char',
    'VARCHAR(n) / STRING': 'string',
    BOOLEAN: 'boolean',
    BYTES: 'binary',
    'DECIMAL(p, s)': 'decimal(p, s)',
    TINYINT: 'tinyint',
    SMALLINT: 'smallint',
    INT: 'int',
    BIGINT: 'bigint',
    FLOAT: 'float',
    DOUBLE: 'double',
    DATE: 'date',
    'TIMESTAMP(p)': 'timestamp',
    'ARRAY<T>': 'list',
    'MAP<K, V>': 'map',
    ROW: 'struct',
  }),
};

export const orc: Format = {
  dialect: 'flink',
  name: 'orc',
  about: { en: 'Columnar ORC files', zh: 'ORC 列式文件' },
  manual: types.manual,
  changelog: 'append',
  needsFiles: true,
  // The factory declares no options, and hands every key on to ORC.
  options: [
    option('compress', 'The codec, such as ZLIB, SNAPPY or NONE', '压缩方式，如 ZLIB、SNAPPY、NONE', {
      roles: ['sink'],
    }),
  ],
  openPrefixes: [''],
  types,
  rules: ({ columns }) =>
    refuseTypes(columns, theFormat('orc'), (type) => {
      const bounded = findType(
        type,
        (inner) => inner.kind === 'BINARY' || (inner.kind === 'VARBINARY' && inner.length < maxLength),
      );
      if (bounded) return { type: bounded, instead: 'BYTES' };
      const unmapped = findUnmapped(types, type);
      return unmapped && { type: unmapped, instead: unmapped.kind === 'TIMESTAMP_LTZ' ? 'TIMESTAMP(3)' : 'STRING' };
    }),
};
