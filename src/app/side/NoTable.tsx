import type { ReactElement } from 'react';
import { Slot } from '../extensions';
import { showDialog } from '../store/store';
import { useText } from '../store/use-text';
import { Button } from '../ui/Button';

export function NoTable(): ReactElement {
  const t = useText();
  return (
    <div className="row no-table">
      <p>
        {t({
          en: 'No table yet. Paste a CREATE TABLE statement, or drop a file on the editor.',
          zh: '还没有表。请粘贴 CREATE TABLE 语句，或把文件拖到编辑器中。',
        })}
      </p>
      <Button icon="grid" onClick={() => showDialog('examples')}>
        {t({ en: 'Open an example', zh: '从现成脚本开始' })}
      </Button>
      <Slot place="EmptyButtons" />
    </div>
  );
}
