import { condition, defineConnector } from './define';
import { tablePage } from './manual';
import { required } from './specs';

export const custom = defineConnector({
  name: 'custom',
  about: { en: 'A result table that your own Java class writes', zh: '由自定义 Java 类写入的结果表' },
  manual: tablePage('a custom', 'result'),
  roles: ['sink'],
  since: { sink: '1.4.5' },
  mapping: 'sequence',
  otherKeys: 'allowed',
  options: [
    required('class', 'com.example.OrderSink', 'Class that extends CustomSinkBase', '继承 CustomSinkBase 的类'),
  ],
  conditions: [condition('Every other option is handed to the class.', '其余参数都会传给该类。')],
});
