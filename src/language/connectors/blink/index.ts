import type { Connector } from '../connector';
import { datahub } from './datahub';
import { hologres } from './hologres';
import { mq } from './mq';
import { ots } from './ots';
import { print } from './print';
import { random } from './random';

export const blinkConnectors: readonly Connector[] = [datahub, hologres, mq, ots, print, random];
