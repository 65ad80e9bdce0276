import type { ReactElement, ReactNode } from 'react';
import type { IconName } from './Icon';
import { Icon } from './Icon';

export type Verdict = 'ok' | 'info' | 'warning' | 'error';

interface BadgeProps {
  tone?: Verdict | 'neutral' | 'accent';
  icon?: IconName;
  title?: string;
  children: ReactNode;
}

/** A verdict brings its own icon, so that it is never told by colour alone. */
export function Badge({ tone = 'neutral', icon, title, children }: BadgeProps): ReactElement {
  const shown = icon ?? (tone === 'neutral' || tone === 'accent' ? undefined : tone);
  return (
    <span className={`badge tone-${tone}`} title={title}>
      {shown && <Icon name={shown} />}
      {children}
    </span>
  );
}
