import {type CatalogueFund, fundSearch} from "fundcost/catalogue";
import {useMemo} from "preact/hooks";
import {assetKinds, catalogue, fundTypes} from "../../../i18n/catalogue.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {askedOfCatalogue} from "../../panels/showcase/links.js";

export interface Filter {
  readonly words: string;
  readonly type: string;
  readonly assets: string;
  readonly payouts: string;
}

/** No filter, but for the kind of assets that a link asks for. */
export function firstFilter(): Filter {
  const assets = askedOfCatalogue("assets") ?? "";
  return {words: "", type: "", assets: Object.keys(assetKinds).includes(assets) ? assets : "", payouts: ""};
}

/** Whether a fund passes the filter's lists. The words are the search's business. */
export const isOfKind = (entry: CatalogueFund, {type, assets, payouts}: Filter): boolean =>
  (!type || entry.type === type) &&
  (!assets || entry.assets === assets) &&
  (!payouts || String(entry.paysOut) === payouts);

/** The test of a fund against the whole filter. */
export function useMatcher(entries: readonly CatalogueFund[], filter: Filter): (entry: CatalogueFund) => boolean {
  const search = useMemo(() => fundSearch(entries), [entries]);
  const found = useMemo(() => filter.words.trim() && new Set(search(filter.words)), [search, filter.words]);
  return (entry) => isOfKind(entry, filter) && (!found || found.has(entry));
}

export function Filters({filter, onChange}: {filter: Filter; onChange: (filter: Filter) => void}) {
  const bound = (key: keyof Filter) => ({
    value: filter[key],
    onChange: (value: string) => onChange({...filter, [key]: value}),
  });
  const any = ["", catalogue.any()] as const;
  return (
    <search class="filters screen-only">
      <div class="field">
        <label for="search">{catalogue.search()}</label>
        <div class="control">
          <input
            id="search"
            inputMode="search"
            placeholder={catalogue.searchHint()}
            value={filter.words}
            onInput={(event) => bound("words").onChange(event.currentTarget.value)}
          />
        </div>
      </div>
      <Select<string> label={catalogue.type()} options={[any, ...optionsOf(fundTypes)]} {...bound("type")} />
      <Select<string> label={catalogue.assets()} options={[any, ...optionsOf(assetKinds)]} {...bound("assets")} />
      <Select<string>
        label={catalogue.payouts()}
        options={[any, ["true", catalogue.paysOut()], ["false", catalogue.noPayouts()]]}
        {...bound("payouts")}
      />
    </search>
  );
}
