import type { ReactElement, ReactNode } from 'react';
import { useState } from 'react';
import { Icon } from '../../ui/Icon';

interface SectionProps {
  title: ReactNode;
  startsFolded?: boolean;
  children: ReactNode;
}

/** A part of a panel that folds away under its heading. */
export function Section({ title, startsFolded = false, children }: SectionProps): ReactElement {
  const [isOpen, setOpen] = useState(!startsFolded);
  return (
    <details className="part" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name={isOpen ? 'down' : 'right'} />
        <h3>{title}</h3>
      </summary>
      <div className="part-body">{children}</div>
    </details>
  );
}
