import type {ComponentChildren} from "preact";
import {useId} from "preact/hooks";
import {Boundary} from "./boundary.js";
import type {Options} from "./choices.js";
import {useViewSetting} from "./view-setting.js";

interface Props<Tab extends string> {
  label: string;
  /** The first is shown unless another is named. */
  tabs: Options<Tab>;
  /** Only the tab in view is drawn. */
  children: (tab: Tab) => ComponentChildren;
}

interface Choice<Tab> {
  named: string | null | undefined;
  show: (tab: Tab) => void;
}

/** Tabs that a reload or a shared link keeps. `setting` is their parameter in the address. */
export function Tabs<Tab extends string>({setting, ...props}: Props<Tab> & {setting: string}) {
  const [named, show] = useViewSetting(setting);
  return <TabSet {...props} named={named} show={show} />;
}

/** Tabs that the arrows, Home and End move between. */
export function TabSet<Tab extends string>({label, tabs, named, show, children}: Props<Tab> & Choice<Tab>) {
  const id = useId();
  const place = Math.max(
    0,
    tabs.findIndex(([tab]) => tab === named),
  );
  const [shown] = tabs[place] ?? [];
  if (shown === undefined) return null;
  const move = (event: KeyboardEvent) => {
    const moves: Record<string, number> = {ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1};
    const to = moves[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const [next = shown] = tabs.at(to % tabs.length) ?? [];
    show(next);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return (
    <>
      <div class="tabs screen-only" role="tablist" aria-label={label}>
        {tabs.map(([tab, text]) => (
          <button
            key={tab}
            id={`${id}-${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === shown}
            aria-controls={tab === shown ? `${id}-panel` : undefined}
            tabIndex={tab === shown ? 0 : -1}
            onClick={() => show(tab)}
            onKeyDown={move}
          >
            {text}
          </button>
        ))}
      </div>
      <div key={shown} id={`${id}-panel`} class="stack" role="tabpanel" aria-labelledby={`${id}-${shown}`}>
        <Boundary>{children(shown)}</Boundary>
      </div>
    </>
  );
}
