import {useEffect, useState} from "preact/hooks";

/** A value once it has stopped changing, so that slow views wait for a slider to rest. */
export function useSettled<T>(value: T, delay = 200): T {
  const [settled, setSettled] = useState(() => value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(() => value), delay);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
