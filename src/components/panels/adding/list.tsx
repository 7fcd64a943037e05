import type {Fund} from "fundcost";
import {type CatalogueFund, fundSearch, type Searchable} from "fundcost/catalogue";
import {useEffect, useMemo, useState} from "preact/hooks";
import {catalogue, notModelled} from "../../../i18n/catalogue.js";
import {common} from "../../../i18n/common.js";
import {number} from "../../../i18n/format.js";
import type {Objection} from "../../document/attempt.js";
import {fundUrl} from "../showcase/links.js";
import {factsOf, shortName} from "../showcase/listed.js";
import type {Listing} from "../showcase/use-catalogue.js";
import {finding} from "./messages.js";
import {Miss} from "./miss.js";

const MOST_SHOWN = 6;

export interface Choice extends Searchable {
  readonly title: string;
  readonly about: string;
  readonly take: () => Objection;
}

/** A fund that cannot be run leads to its page, which says why and lets the reader settle its terms. */
export function listedChoice(entry: CatalogueFund, take: (fund: Fund) => Objection, remark?: string): Choice {
  const {fund} = entry;
  const why = entry.notModelled ? notModelled[entry.notModelled]() : !fund && catalogue.unsettled();
  return {
    ...entry,
    title: shortName(entry),
    about: [factsOf(entry), why, remark].filter(Boolean).join(" · "),
    take: () => (fund ? take(fund) : void location.assign(fundUrl(entry))),
  };
}

export const namesOf = ({name, shortName}: Fund): string[] => [name.en, name.ru, shortName.en, shortName.ru];

export interface Asked {
  words: string;
  isOpen: boolean;
  /** Enter was pressed on these words, perhaps before the catalogue came. */
  isEntered: boolean;
  onAdded: () => void;
  onLeaflet: (name: string) => void;
}

type Props = Asked & {listing: Listing; choices: readonly Choice[]};

export function FoundList({words, isOpen, isEntered, onAdded, onLeaflet, listing, choices}: Props) {
  const isLoaded = !!listing.catalogue;
  const [refused, setRefused] = useState<{words: string; objection: Objection}>();
  const search = useMemo(() => fundSearch(choices), [choices]);
  const found = isLoaded ? search(words) : [];
  const toLeaflet = () => onLeaflet(words.trim());
  const take = (choice: Choice) => {
    const objection = choice.take();
    if (objection) setRefused({words, objection});
    else onAdded();
  };
  useEffect(() => {
    if (isEntered && isLoaded) found[0] ? take(found[0]) : toLeaflet();
  }, [isEntered, isLoaded]);
  if (!isOpen) return null;
  const status = () => {
    if (!words.trim()) return undefined;
    if (!isLoaded) return `${common.computing()}…`;
    if (!found.length) return <Miss listing={listing} />;
    return found.length > MOST_SHOWN && finding.more({count: number(found.length - MOST_SHOWN)});
  };
  // Safari gives no focus to a pressed button, so the list would close before the click.
  const keepFocus = (event: Event) => event.preventDefault();
  return (
    <div class="found">
      <ul>
        {found.slice(0, MOST_SHOWN).map((choice) => (
          <li key={choice.number ?? choice.name}>
            <button type="button" onMouseDown={keepFocus} onClick={() => take(choice)}>
              <strong>{choice.title}</strong> <span class="note">{choice.about}</span>
            </button>
          </li>
        ))}
      </ul>
      <p class="note" role="status">
        {refused?.words === words ? <span class="fault">{refused.objection}</span> : status()}
      </p>
      <button type="button" class="to-leaflet" onMouseDown={keepFocus} onClick={toLeaflet}>
        {finding.leaflet()}
      </button>
    </div>
  );
}
