import {type Fund, funds} from "fundcost";
import {type CatalogueFund, fundSearch, ordinaryHolding, type Searchable} from "fundcost/catalogue";
import {useEffect, useMemo, useState} from "preact/hooks";
import {catalogue, notModelled} from "../../../../i18n/catalogue.js";
import {common} from "../../../../i18n/common.js";
import {number} from "../../../../i18n/format.js";
import {language, local} from "../../../../i18n/language.js";
import type {Objection} from "../../../document/attempt.js";
import {broker, plan, select} from "../../../document/plan.js";
import {hostedCatalogue} from "../../../document/showcase.js";
import {columnsOf} from "../../../kit/columns.js";
import {fundUrl} from "../../../panels/showcase/links.js";
import {addHolding, factsOf, placeInCompare, shortName} from "../../../panels/showcase/listed.js";
import {useCatalogue} from "../../../panels/showcase/use-catalogue.js";
import {finding} from "./messages.js";
import {Miss} from "./miss.js";

const MOST_SHOWN = 6;

interface Choice extends Searchable {
  readonly title: string;
  readonly about: string;
  readonly take: () => Objection;
}

const selecting = (place: number): Objection => void select(place);

/** A fund that cannot be run leads to its page, which says why and lets the reader settle its terms. */
function listedChoice(entry: CatalogueFund): Choice {
  const {fund} = entry;
  const place = placeInCompare(fund);
  const why = entry.notModelled ? notModelled[entry.notModelled]() : !fund && catalogue.unsettled();
  return {
    ...entry,
    title: shortName(entry),
    about: [factsOf(entry), why, place >= 0 && finding.inPlan()].filter(Boolean).join(" · "),
    take: () => {
      if (!fund) return void location.assign(fundUrl(entry));
      return place < 0 ? addHolding(ordinaryHolding(fund, broker.peek())) : selecting(place);
    },
  };
}

const namesOf = ({name, shortName}: Fund) => [name.en, name.ru, shortName.en, shortName.ru];

/** The table's rows, but for those that the catalogue's own `entries` lead to. */
function rowChoices(entries: readonly CatalogueFund[]): Choice[] {
  const listed = new Set(entries.map(({fund}) => placeInCompare(fund)));
  return columnsOf(plan.value.holdings)
    .filter(({index}) => !listed.has(index))
    .map(({index, fund, name}) => ({
      name,
      aliases: namesOf(fund),
      title: name,
      about: finding.inPlan(),
      take: () => selecting(index),
    }));
}

/** The rulebook funds that the reader has removed, so that they can come back. */
const removedChoices = (): Choice[] =>
  funds
    .filter(({id}) => !plan.value.holdings.some(({fund}) => fund === id))
    .map((fund) => ({
      name: local(fund.name),
      aliases: namesOf(fund),
      title: local(fund.shortName),
      about: common.edition({edition: fund.edition ?? ""}),
      take: () => addHolding({...ordinaryHolding(fund), fund: fund.id}),
    }));

interface Props {
  words: string;
  isOpen: boolean;
  /** Enter was pressed on these words, perhaps before the catalogue came. */
  isEntered: boolean;
  onAdded: () => void;
  onLeaflet: (name: string) => void;
}

export default function Found({words, isOpen, isEntered, onAdded, onLeaflet}: Props) {
  const listing = useCatalogue(hostedCatalogue.value);
  const {entries} = listing;
  const isLoaded = !!listing.catalogue;
  const [refused, setRefused] = useState<{words: string; objection: Objection}>();
  const search = useMemo(
    () => fundSearch([...entries.map(listedChoice), ...rowChoices(entries), ...removedChoices()]),
    [entries, plan.value.holdings, language.value],
  );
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
