import type {ComponentType} from "preact";
import {useRef, useState} from "preact/hooks";
import {adding} from "../../../i18n/plans.js";
import {Boundary} from "../../kit/ui/boundary.js";
import type {LeafletProps} from "./leaflet.js";
import type {Asked} from "./list.js";

const STEPS: Record<string, number> = {ArrowDown: 1, ArrowUp: -1};

interface Props {
  /** The page's list of what the words find. It is first drawn, and so may be fetched, once the field is focused. */
  Found: ComponentType<Asked>;
  Leaflet: ComponentType<LeafletProps>;
}

/** One field that finds a fund. The arrows move through what it finds, and Enter takes the first. */
export function AddFund({Found, Leaflet}: Props) {
  const [words, setWords] = useState("");
  // Undefined until the field is first focused, which is when the catalogue is fetched.
  const [isOpen, setOpen] = useState<boolean>();
  const [isEntered, setEntered] = useState(false);
  const [leaflet, setLeaflet] = useState<{name: string}>();
  const field = useRef<HTMLInputElement>(null);
  const type = (text: string) => {
    setWords(text);
    setEntered(false);
    setOpen(true);
  };
  const close = () => {
    field.current?.focus();
    setEntered(false);
    setOpen(false);
  };
  const finish = () => {
    setWords("");
    close();
  };
  const onKeyDown = (event: KeyboardEvent & {currentTarget: HTMLElement}) => {
    const step = STEPS[event.key];
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && event.target === field.current) setEntered(!!words.trim());
    else if (step) {
      const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, button, a")];
      stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    } else return;
    event.preventDefault();
    if (event.key !== "Escape") setOpen(true);
  };
  return (
    <>
      <search
        class="add-fund screen-only"
        onKeyDown={onKeyDown}
        onFocusOut={({currentTarget, relatedTarget}) => currentTarget.contains(relatedTarget as Node) || setOpen(false)}
      >
        <div class="control">
          <input
            ref={field}
            inputMode="search"
            autocomplete="off"
            aria-label={adding.open()}
            placeholder={adding.searchHint()}
            value={words}
            onFocus={() => setOpen(isOpen === undefined || !!words)}
            onClick={() => setOpen(true)}
            onInput={({currentTarget}) => type(currentTarget.value)}
          />
        </div>
        {isOpen !== undefined && (
          <Boundary>
            <Found
              {...{words, isOpen, isEntered}}
              onAdded={finish}
              onLeaflet={(name) => {
                close();
                setLeaflet({name});
              }}
            />
          </Boundary>
        )}
      </search>
      {leaflet && <Leaflet name={leaflet.name} onAdded={finish} onClose={() => setLeaflet(undefined)} />}
    </>
  );
}
