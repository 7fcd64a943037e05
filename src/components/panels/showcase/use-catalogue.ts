import type {Problem} from "fundcost";
import {type AssetKind, builtInCatalogue, type Catalogue, type CatalogueFund, settleFund} from "fundcost/catalogue";
import {useEffect, useMemo, useState} from "preact/hooks";
import {attempt} from "../../document/attempt.js";
import {notebook} from "../../document/open.js";
import {isSame} from "../../document/patch.js";
import {keepShowcase, loadShowcase, ownShowcase} from "../../document/showcase.js";
import {useJob} from "../../kit/ui/job.js";

export interface Listing {
  /** Undefined while it is being fetched or read. */
  readonly catalogue: Catalogue | undefined;
  readonly origin: "own" | "host" | "built-in";
  /** The funds, with the user's answers applied. */
  readonly entries: readonly CatalogueFund[];
  /** Takes a file, and keeps it only if it reads as a showcase. */
  readonly offer: (file: Uint8Array) => void;
  readonly isReading: boolean;
  readonly problems: readonly Problem[] | undefined;
  readonly isKept: boolean;
}

function useHosted(address: string): Catalogue | null | undefined {
  const [hosted, setHosted] = useState<Catalogue | null>();
  useEffect(() => {
    if (!address) return setHosted(null);
    fetch(address)
      .then((response) => response.json())
      .then(setHosted, () => setHosted(null));
  }, [address]);
  return hosted;
}

/** A fund of unknown kind holds what the reader says, here and once it is on Compare. */
function withKind(entry: CatalogueFund, said: AssetKind | undefined): CatalogueFund {
  if (!said || entry.assets !== "unknown") return entry;
  return {...entry, assets: said, fund: entry.fund && {...entry.fund, assetKind: said}};
}

/** The catalogue in use: the visitor's own file, else the host's, else the few funds that we ship. */
export function useCatalogue(address: string): Listing {
  const hosted = useHosted(address);
  const [offered, offer] = useState<Uint8Array>();
  const [isKept, setKept] = useState(true);
  useEffect(() => void loadShowcase(), []);
  const stored = ownShowcase.value;
  const trial = useJob("showcase", offered);
  const isTried = !!stored && trial.done?.request === stored;
  const reading = useJob("showcase", isTried ? undefined : (stored ?? undefined));
  useEffect(() => void (trial.done && keepShowcase(trial.done.request).then(setKept)), [trial.done]);

  const own = stored ? (isTried ? trial : reading).done?.value : undefined;
  const waits = stored === undefined || (!!stored && !own && !reading.problems && reading.status !== "failed");
  const catalogue = own ?? (waits || hosted === undefined ? undefined : (hosted ?? builtInCatalogue));
  const {settled, kinds} = notebook.value;
  const entries = useMemo(
    () =>
      (catalogue?.funds ?? []).map((entry) => {
        const given = settled?.[entry.number];
        const holds = given && entry.draft && isSame(given.lines, entry.unread);
        return withKind(
          (holds && attempt(() => settleFund(entry, given.answers)).value) || entry,
          kinds?.[entry.number],
        );
      }),
    [catalogue, settled, kinds],
  );
  return {
    catalogue,
    origin: own ? "own" : hosted ? "host" : "built-in",
    entries,
    offer,
    isReading: trial.status === "running",
    problems: trial.problems ?? reading.problems,
    isKept,
  };
}
