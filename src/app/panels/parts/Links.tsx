import type { ReactElement, ReactNode } from 'react';

export interface Link {
  /** Places in the left and the right list. */
  from: number;
  to: number;
  tone: 'plain' | 'warning' | 'error';
  isSelected?: boolean;
}

interface LinksProps {
  className: string;
  titles: [left: string, right: string];
  left: ReactNode[];
  right: ReactNode[];
  links: readonly Link[];
}

/** Two lists with lines between them. All rows have one height, so a line needs no measuring. */
export function Links({ className, titles, left, right, links }: LinksProps): ReactElement {
  const rows = Math.max(left.length, right.length, 1);
  const list = (items: ReactNode[], title: string): ReactElement => (
    <ul aria-label={title}>
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
  return (
    <div className={`links ${className}`}>
      <span className="links-title" aria-hidden>
        {titles[0]}
      </span>
      <span />
      <span className="links-title" aria-hidden>
        {titles[1]}
      </span>
      {list(left, titles[0])}
      <div className="links-lines">
        <svg viewBox={`0 0 10 ${rows}`} preserveAspectRatio="none" aria-hidden>
          {links.map(({ from, to, tone, isSelected }) => (
            <path
              key={`${from} ${to}`}
              className={`link-${tone}`}
              data-selected={isSelected || undefined}
              d={`M0 ${from + 0.5}C5 ${from + 0.5} 5 ${to + 0.5} 10 ${to + 0.5}`}
            />
          ))}
        </svg>
      </div>
      {list(right, titles[1])}
    </div>
  );
}
