import {type Signal, signal} from "@preact/signals";
import {readStored, writeStored} from "./storage.js";

/** A page's own settings, kept for this tab. A stored field of the wrong type gives way to its default. */
export function remembered<Settings extends object>(key: string, defaults: Settings): Signal<Settings> {
  const stored = Object.entries(readStored("session", key) ?? {}).filter(
    ([name, value]) => typeof value === typeof defaults[name as keyof Settings],
  );
  const initial = {...defaults, ...Object.fromEntries(stored)};
  const settings = signal<Settings>(initial);
  settings.subscribe((value) => void (value === initial || writeStored("session", key, value)));
  return settings;
}
