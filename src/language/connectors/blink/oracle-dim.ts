import { defineConnector } from './define';
import { chineseTablePage } from './manual';
import { oracleTypes, oracleUrl } from './oracle';
import { urlStartsWith } from './rules';
import { dimensionKey } from './shapes';
import { database, dimensionOptions, maxRetryTimes } from './shared-options';

export const oracleDim = defineConnector({
  name: 'oracle_dim',
  about: { en: 'A dimension table in an Oracle database', zh: 'Oracle 数据库维表' },
  manual: chineseTablePage('Oracle', '维表'),
  roles: ['lookup'],
  mapping: 'name',
  options: [...database(oracleUrl.example), ...dimensionOptions([maxRetryTimes(10)])],
  types: oracleTypes,
  rules: (context) => [...urlStartsWith(context.table, oracleUrl.prefix), ...dimensionKey(context, 'Oracle', 'taken')],
});
