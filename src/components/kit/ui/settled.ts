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

const HEAD_START_MS = 30;

/** False at first, so that a page's answer is drawn, or its worker started, before the long parts below it. */
export function useAfterAnswer(): boolean {
  const [isTime, setTime] = useState(false);
  useEffect(() => void setTimeout(() => setTime(true), HEAD_START_MS), []);
  return isTime;
}
