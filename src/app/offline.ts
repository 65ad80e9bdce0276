import { isEmbedded } from './store/embed';
import { toast } from './store/toasts';

/** Browsers give service workers only to HTTPS and localhost. */
export const canWorkOffline = 'serviceWorker' in navigator;

const hour = 60 * 60 * 1000;

/** Stores the whole page for use without a network. A new release takes over at once, and shows at the next reload. */
export async function startOffline(): Promise<void> {
  if (!canWorkOffline || isEmbedded || !import.meta.env.PROD) return;
  const { serviceWorker } = navigator;
  let isStored = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (isStored) offerReload();
    isStored = true;
  });
  const registration = await serviceWorker.register('./sw.js');
  const update = (): void => void registration.update().catch(() => undefined);
  if (isStored) update();
  setInterval(update, hour);
}

function offerReload(): void {
  toast(
    {
      en: 'A new version of the playground is ready. Your draft is kept.',
      zh: 'Playground 有新版本可用，草稿会保留。',
    },
    { isLasting: true, action: { label: { en: 'Reload', zh: '重新加载' }, run: () => location.reload() } },
  );
}
