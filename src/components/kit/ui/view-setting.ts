import {useState} from "preact/hooks";

/** A choice of view that is kept in the address, so that a reload and a shared link show the same. */
export function useViewSetting(name: string): [string | undefined, (value: string) => void] {
  const [value, setValue] = useState(() => new URLSearchParams(location.search).get(name) ?? undefined);
  const set = (next: string) => {
    const url = new URL(location.href);
    url.searchParams.set(name, next);
    history.replaceState(null, "", url);
    setValue(next);
  };
  return [value, set];
}
