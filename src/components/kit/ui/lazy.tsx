import type {ComponentType} from "preact";
import {useLayoutEffect, useState} from "preact/hooks";

const fetched: Promise<unknown>[] = [];

/** Settles once the views that are being fetched have come, so that what matters less can wait for them. */
export const lazyViews = (): Promise<unknown> =>
  new Promise((done) => setTimeout(done)).then(() => Promise.all(fetched));

/** A component whose code is fetched when it is first drawn. A failed fetch reaches the nearest boundary. */
export function lazy<Props extends object>(load: () => Promise<{default: ComponentType<Props>}>): ComponentType<Props> {
  return (props) => {
    const [{default: View, error}, setLoaded] = useState<{default?: ComponentType<Props>; error?: unknown}>({});
    useLayoutEffect(() => void fetched.push(load().then(setLoaded, (cause) => setLoaded({error: cause}))), []);
    if (error) throw error;
    return View ? <View {...props} /> : null;
  };
}
