import type { ReactElement, ReactNode } from 'react';
import { Icon } from '../../ui/Icon';

interface ManualLinkProps {
  manual: { title: string; url?: string };
  children: ReactNode;
}

/** A manual that has no address is named by its title. */
export function ManualLink({ manual: { title, url }, children }: ManualLinkProps): ReactElement {
  if (!url) return <cite className="muted">{title}</cite>;
  return (
    <a className="manual-link" href={url} title={title} target="_blank" rel="noreferrer">
      {children} <Icon name="external" />
    </a>
  );
}
