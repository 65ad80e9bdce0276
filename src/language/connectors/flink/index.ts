import type { Connector } from '../connector';
import { blackhole } from './blackhole';
import { datagen } from './datagen';
import { db2Cdc } from './db2-cdc';
import { doris } from './doris';
import { elasticsearch6, elasticsearch7 } from './elasticsearch';
import { faker } from './faker';
import { filesystem } from './filesystem';
import { hbase } from './hbase';
import { hudi } from './hudi';
import { iceberg } from './iceberg';
import { jdbc } from './jdbc';
import { kafka } from './kafka';
import { kinesis } from './kinesis';
import { cloudhbase } from './managed/cloudhbase';
import { datahub } from './managed/datahub';
import { hologres } from './managed/hologres';
import { mq } from './managed/mq';
import { odps } from './managed/odps';
import { ots } from './managed/ots';
import { rds } from './managed/rds';
import { redis } from './managed/redis';
import { sls } from './managed/sls';
import { mongodb } from './mongodb';
import { mongodbCdc } from './mongodb-cdc';
import { mysqlCdc } from './mysql-cdc';
import { oceanbaseCdc } from './oceanbase-cdc';
import { opensearch, opensearch2 } from './opensearch';
import { oracleCdc } from './oracle-cdc';
import { paimon } from './paimon';
import { postgresCdc } from './postgres-cdc';
import { print } from './print';
import { pulsar } from './pulsar';
import { sqlServerCdc } from './sqlserver-cdc';
import { starrocks } from './starrocks';
import { tidbCdc } from './tidb-cdc';
import { upsertKafka } from './upsert-kafka';
import { vitessCdc } from './vitess-cdc';

export const flinkConnectors: readonly Connector[] = [
  kafka,
  upsertKafka,
  jdbc,
  filesystem,
  datagen,
  faker,
  print,
  blackhole,
  elasticsearch6,
  elasticsearch7,
  opensearch,
  opensearch2,
  hbase,
  mongodb,
  kinesis,
  mysqlCdc,
  postgresCdc,
  oracleCdc,
  sqlServerCdc,
  mongodbCdc,
  db2Cdc,
  tidbCdc,
  vitessCdc,
  oceanbaseCdc,
  paimon,
  iceberg,
  hudi,
  doris,
  starrocks,
  pulsar,
  datahub,
  sls,
  mq,
  ots,
  odps,
  hologres,
  rds,
  redis,
  cloudhbase,
];
