import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import { currentWork, useStore } from '../store/store';
import { useText } from '../store/use-text';
import { Icon } from '../ui/Icon';
import { makeLink, pageAddress } from './make-link';

function currentLink(): string {
  return pageAddress() + makeLink(currentWork()).fragment;
}

/** The way out of an embedded page, with the script as it stands. */
export default function EmbedLink(): ReactElement {
  const t = useText();
  const [link, setLink] = useState(currentLink);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = useStore.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(() => setLink(currentLink()), 500);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);

  return (
    <a
      className="button button-quiet button-small"
      href={link}
      target="_blank"
      rel="noopener"
      onClick={() => setLink(currentLink())}
    >
      <Icon name="external" />
      <span className="button-label">{t({ en: 'Open in the playground', zh: '在 Playground 中打开' })}</span>
    </a>
  );
}
