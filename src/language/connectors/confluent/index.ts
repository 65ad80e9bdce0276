import type { Connector } from '../connector';
import { confluent } from './confluent';
import { externalConnectors } from './external';
import { faker } from './faker';

export { confluentFormats } from './formats';
export type { Topic, TopicProperty } from './topic';
export { deriveTopic } from './topic';

export const confluentConnectors: readonly Connector[] = [confluent, faker, ...externalConnectors];
