import type { ComponentType, ReactNode } from 'react';
import { use, useEffect } from 'react';
import { create } from 'zustand';
import { Loading } from './Guard';

/**
 * A component whose code is fetched when it is first drawn, inside a `Guard`. React's own `lazy` would hold it back for
 * 300 ms however soon the code came.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const useOutcome = create<{ Loaded?: ComponentType<Props>; failure?: { error: unknown } }>(() => ({}));
  let loading: Promise<void> | undefined;

  function start(): void {
    loading ??= load().then(
      (module) => useOutcome.setState({ Loaded: module.default }),
      (error: unknown) => useOutcome.setState({ failure: { error } }),
    );
  }

  return function OnDemand(props: Props): ReactNode {
    const { Loaded, failure } = useOutcome();
    useEffect(start, []);
    if (failure) throw failure.error;
    return Loaded ? <Loaded {...props} /> : use(Loading);
  };
}
