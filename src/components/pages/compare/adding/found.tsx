import {type Fund, funds} from "fundcost";
import {type CatalogueFund, ordinaryHolding} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {catalogue, notModelled} from "../../../../i18n/catalogue.js";
import {common} from "../../../../i18n/common.js";
import {language, local} from "../../../../i18n/language.js";
import type {Objection} from "../../../document/attempt.js";
import {broker, plan, select} from "../../../document/plan.js";
import {hostedCatalogue} from "../../../document/showcase.js";
import {columnsOf} from "../../../kit/columns.js";
import {type Asked, type Choice, FoundList} from "../../../panels/adding/list.js";
import {fundUrl} from "../../../panels/showcase/links.js";
import {addHolding, factsOf, placeInCompare, shortName} from "../../../panels/showcase/listed.js";
import {useCatalogue} from "../../../panels/showcase/use-catalogue.js";
import {finding} from "./messages.js";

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

export default function Found(asked: Asked) {
  const listing = useCatalogue(hostedCatalogue.value);
  const {entries} = listing;
  const choices = useMemo(
    () => [...entries.map(listedChoice), ...rowChoices(entries), ...removedChoices()],
    [entries, plan.value.holdings, language.value],
  );
  return <FoundList {...asked} listing={listing} choices={choices} />;
}
