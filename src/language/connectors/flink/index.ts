import type { Connector } from '../connector';
import { blackhole } from './blackhole';
import { datagen } from './datagen';
import { kafka } from './kafka';
import { print } from './print';
import { upsertKafka } from './upsert-kafka';

export const flinkConnectors: readonly Connector[] = [kafka, upsertKafka, datagen, print, blackhole];
