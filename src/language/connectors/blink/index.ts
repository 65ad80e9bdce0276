import type { Connector } from '../connector';
import { adb30 } from './adb30';
import { adbpg } from './adbpg';
import { ads } from './ads';
import { cloudhbase } from './cloudhbase';
import { continuousOdps } from './continuous-odps';
import { custom } from './custom';
import { datahub } from './datahub';
import { elasticsearch } from './elasticsearch';
import { hitsdb } from './hitsdb';
import { hologres } from './hologres';
import { influxdb } from './influxdb';
import { jdbc } from './jdbc';
import { kafkaConnectors } from './kafka';
import { mongodb } from './mongodb';
import { mq } from './mq';
import { odps } from './odps';
import { oracle } from './oracle';
import { oracleDim } from './oracle-dim';
import { ots } from './ots';
import { petaData } from './peta-data';
import { phoenix5 } from './phoenix5';
import { print } from './print';
import { random } from './random';
import { rds } from './rds';
import { redis } from './redis';
import { rocketmq } from './rocketmq';
import { sls } from './sls';

export const blinkConnectors: readonly Connector[] = [
  adb30,
  adbpg,
  ads,
  cloudhbase,
  continuousOdps,
  custom,
  datahub,
  elasticsearch,
  hitsdb,
  hologres,
  influxdb,
  jdbc,
  ...kafkaConnectors,
  mongodb,
  mq,
  odps,
  oracle,
  oracleDim,
  ots,
  petaData,
  phoenix5,
  print,
  random,
  rds,
  redis,
  rocketmq,
  sls,
];
