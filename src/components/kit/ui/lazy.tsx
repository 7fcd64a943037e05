import type {ComponentType} from "preact";
import {useLayoutEffect, useState} from "preact/hooks";

const fetches: Promise<unknown>[] = [];

/** Notes a fetch that the page's answer waits for. */
export const fetchingFirst = (fetch: Promise<unknown>): void => void fetches.push(fetch);

/** Settles once those have come, so that what matters less can wait for them. */
export async function firstFetches(): Promise<unknown> {
  await new Promise((done) => setTimeout(done, 20));
  return Promise.all(fetches);
}

/** A component whose code is fetched when it is first drawn. A failed fetch reaches the nearest boundary. */
export function lazy<Props extends object>(load: () => Promise<{default: ComponentType<Props>}>): ComponentType<Props> {
  return (props) => {
    const [{default: View, error}, setLoaded] = useState<{default?: ComponentType<Props>; error?: unknown}>({});
    useLayoutEffect(() => fetchingFirst(load().then(setLoaded, (cause) => setLoaded({error: cause}))), []);
    if (error) throw error;
    return View ? <View {...props} /> : null;
  };
}
