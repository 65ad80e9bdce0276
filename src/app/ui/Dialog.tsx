import type { ReactElement, ReactNode } from 'react';
import { useId, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { Toasts } from '../layout/Toasts';
import { useToasts } from '../store/toasts';
import { useText } from '../store/use-text';
import { IconButton } from './Button';

interface DialogProps {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal dialog that is open for as long as it is rendered. An element with `data-autofocus` gets the focus. */
export function Dialog({ title, onClose, isWide, footer, children }: DialogProps): ReactElement {
  const t = useText();
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    useToasts.setState(({ toasts }) => ({ behindDialog: toasts }));
    return () => {
      useToasts.setState({ behindDialog: undefined });
      // Closing it before it is removed gives the focus back to where it was.
      dialog?.close();
    };
  }, []);

  return createPortal(
    <dialog
      ref={ref}
      className={isWide ? 'dialog dialog-wide' : 'dialog'}
      aria-labelledby={titleId}
      onClose={(event) => event.target === ref.current && !ref.current.open && onClose()}
      onMouseDown={(event) => event.target === ref.current && onClose()}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={t({ en: 'Close', zh: '关闭' })} onClick={onClose} />
      </div>
      <div className="dialog-body">{children}</div>
      <Toasts isInDialog />
      {footer && <div className="dialog-foot">{footer}</div>}
    </dialog>,
    document.body,
  );
}
