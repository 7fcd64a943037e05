import type {AssetKind} from "fundcost/catalogue";
import {assetKinds} from "../../../i18n/catalogue.js";
import {change, notebook} from "../../document/open.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {kindWords} from "./messages/kinds.js";
import type {Listing} from "./use-catalogue.js";

/** Keeps in the document what the reader says that a fund holds. "unknown" takes the answer back. */
export function sayKind(number: string, kind: AssetKind): void {
  const {[number]: _, ...others} = notebook.peek().kinds ?? {};
  const kinds = kind === "unknown" ? others : {...others, [number]: kind};
  change({kinds: Object.keys(kinds).length ? kinds : undefined});
}

/** Asks what a fund holds, if the catalogue does not know. The answer stays in view, so that it can be changed. */
export function KindQuestion({number, listing}: {number: string; listing: Pick<Listing, "catalogue">}) {
  const listed = listing.catalogue?.funds.find((entry) => entry.number === number);
  if (listed?.assets !== "unknown" || listed.notModelled) return null;
  const said = notebook.value.kinds?.[number] ?? "unknown";
  return (
    <div class="kind-question">
      <Select
        label={said === "unknown" ? kindWords.ask() : kindWords.holds()}
        options={optionsOf(assetKinds)}
        value={said}
        onChange={(kind) => sayKind(number, kind)}
      />
    </div>
  );
}
