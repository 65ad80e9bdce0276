import type { ReactElement } from 'react';
import { setFolded } from '../store/store';
import { Icon } from '../ui/Icon';

/** A pane's title, which folds the pane. */
export function FoldButton({
  pane,
  title,
  isFolded,
}: {
  pane: string;
  title: string;
  isFolded: boolean;
}): ReactElement {
  return (
    <h2>
      <button type="button" className="fold" aria-expanded={!isFolded} onClick={() => setFolded(pane, !isFolded)}>
        <Icon name={isFolded ? 'right' : 'down'} />
        {title}
      </button>
    </h2>
  );
}
