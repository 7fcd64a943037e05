import {type Fund, funds} from "fundcost";
import {type CatalogueFund, ordinaryHolding} from "fundcost/catalogue";
import type {MyRow} from "fundcost/mine";
import {createContext} from "preact";
import {useContext, useMemo} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {language, local} from "../../../../i18n/language.js";
import {LeafletDialog, type LeafletProps} from "../../../panels/adding/leaflet.js";
import {type Asked, type Choice, FoundList, listedChoice, namesOf} from "../../../panels/adding/list.js";
import type {Listing} from "../../../panels/showcase/use-catalogue.js";
import {type Draft, draft} from "../state.js";

/** The page's catalogue, so that the search does not read it a second time. */
export const ListingContext = createContext<Listing | undefined>(undefined);

/** The broker's terms are left to the account. */
const rowOf = (fund: Fund): MyRow => ({fund, channel: ordinaryHolding(fund).channel});

const begin = (begun: Draft) => void (draft.value = begun);

function choiceOf(entry: CatalogueFund): Choice {
  const {assets, otherCurrency, manager} = entry;
  const holds = assets === "unknown" ? undefined : {assets, otherCurrency};
  return listedChoice(entry, (fund) => begin({row: {...rowOf(fund), holds}, manager}));
}

const rulebookChoice = (fund: Fund): Choice => ({
  name: local(fund.name),
  aliases: namesOf(fund),
  title: local(fund.shortName),
  about: common.edition({edition: fund.edition ?? ""}),
  take: () => begin({row: {...rowOf(fund), fund: fund.id}}),
});

export function Found(asked: Asked) {
  const listing = useContext(ListingContext);
  const choices = useMemo(
    () => [...(listing?.entries ?? []).map(choiceOf), ...funds.map(rulebookChoice)],
    [listing?.entries, language.value],
  );
  return listing ? <FoundList {...asked} listing={listing} choices={choices} /> : null;
}

export const Leaflet = (props: LeafletProps) => <LeafletDialog {...props} take={(fund) => begin({row: rowOf(fund)})} />;
