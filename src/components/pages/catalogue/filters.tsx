import type {CatalogueFund} from "fundcost/catalogue";
import {assetKinds, catalogue, fundTypes} from "../../../i18n/catalogue.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";

export interface Filter {
  readonly words: string;
  readonly type: string;
  readonly assets: string;
  readonly payouts: string;
}

export const NO_FILTER: Filter = {words: "", type: "", assets: "", payouts: ""};

const plain = (text: string) =>
  text
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/[^\p{L}\p{N}]+/gu, " ");

export function matches(entry: CatalogueFund, {words, type, assets, payouts}: Filter): boolean {
  const text = plain([entry.name, entry.manager].join(" "));
  const isFound = (word: string) =>
    text.includes(word) ||
    entry.number.toLowerCase() === word.padStart(4, "0") ||
    (word.length > 4 && !!entry.isin?.toLowerCase().includes(word));
  return (
    (!type || entry.type === type) &&
    (!assets || entry.assets === assets) &&
    (!payouts || String(entry.paysOut) === payouts) &&
    plain(words.replace(/^\s*no\.|№/i, ""))
      .split(" ")
      .every(isFound)
  );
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
