import { useEffect, useState } from 'react';
import { toastFailure } from '../store/toasts';

/** The last answer of `work`, which runs after a short pause whenever it changes. It is stale until the next is there. */
export function useResult<Value>(work: () => Promise<Value>): { value?: Value; isStale: boolean } {
  const [answer, setAnswer] = useState<{ work: typeof work; value: Value }>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => work().then((value) => isWanted && setAnswer({ work, value }), toastFailure), 120);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [work]);
  return { value: answer?.value, isStale: answer?.work !== work };
}
