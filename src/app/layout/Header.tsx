import type { ReactElement } from 'react';
import { Slot } from '../extensions';
import { prefer } from '../store/preferences';
import { showDialog, useStore } from '../store/store';
import { useText } from '../store/use-text';
import { Button, IconButton } from '../ui/Button';
import { DialectPicker } from './DialectPicker';

export function Header(): ReactElement {
  const t = useText();
  const isDark = useStore((state) => state.theme === 'dark');
  const isChinese = useStore((state) => state.language === 'zh');
  return (
    <header className="page-header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span className="truncate">Flink DDL Playground</span>
      </h1>
      <DialectPicker />
      <div className="header-actions">
        <Button variant="quiet" icon="grid" className="when-editing" onClick={() => showDialog('examples')}>
          {t({ en: 'Examples', zh: '示例' })}
        </Button>
        <Slot place="HeaderButtons" />
        <Button variant="primary" icon="link" className="when-editing" onClick={() => showDialog('share')}>
          {t({ en: 'Share', zh: '分享' })}
        </Button>
      </div>
      <div className="header-settings">
        <Button
          variant="quiet"
          lang={isChinese ? 'en' : 'zh-CN'}
          onClick={() => prefer({ language: isChinese ? 'en' : 'zh' })}
        >
          {isChinese ? 'English' : '中文'}
        </Button>
        <IconButton
          icon={isDark ? 'sun' : 'moon'}
          label={t(isDark ? { en: 'Light theme', zh: '浅色主题' } : { en: 'Dark theme', zh: '深色主题' })}
          onClick={() => prefer({ theme: isDark ? 'light' : 'dark' })}
        />
        <IconButton
          icon="help"
          label={t({ en: 'Help and shortcuts', zh: '帮助和快捷键' })}
          onClick={() => showDialog('help')}
        />
      </div>
    </header>
  );
}
