import type {ComponentType} from "preact";
import {useEffect, useState} from "preact/hooks";

/** A component whose code is fetched when it is first drawn. A failed fetch reaches the nearest boundary. */
export function lazy<Props extends object>(load: () => Promise<{default: ComponentType<Props>}>): ComponentType<Props> {
  return (props) => {
    const [{default: View, error}, setLoaded] = useState<{default?: ComponentType<Props>; error?: unknown}>({});
    useEffect(() => void load().then(setLoaded, (cause) => setLoaded({error: cause})), []);
    if (error) throw error;
    return View ? <View {...props} /> : null;
  };
}
