import type { ReactElement, ReactNode } from 'react';
import type { Verdict } from './Badge';
import { Icon } from './Icon';

interface NoticeProps {
  level?: Verdict;
  actions?: ReactNode;
  children: ReactNode;
}

/** A sentence or two in a tinted box, with the buttons that answer it. */
export function Notice({ level = 'info', actions, children }: NoticeProps): ReactElement {
  return (
    <div className={`notice tone-${level}`}>
      <Icon name={level} />
      <div className="notice-body">
        <div className="notice-text">{children}</div>
        {actions && <div className="row">{actions}</div>}
      </div>
    </div>
  );
}
