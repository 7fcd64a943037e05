import {type AssetKind, feeQuartiles} from "fundcost/catalogue";
import {useMemo, useState} from "preact/hooks";
import {assetKinds, catalogue} from "../../../i18n/catalogue.js";
import {currencySign, date, number, percent, roundMoney} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {optionsOf, Select} from "../../kit/ui/choices.js";
import {NumberField, WholeField} from "../../kit/ui/fields.js";
import {useJob, WorkStatus} from "../../kit/ui/job.js";
import {Notes, Section} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {Source} from "../../panels/showcase/source.js";
import {useCatalogue} from "../../panels/showcase/use-catalogue.js";
import {type Investor, investorIn} from "./investor.js";
import {feeText, type Placed, Places, quarterText} from "./market/places.js";
import {channelTitle, reportedOf} from "./memo/figures.js";
import {fundCount, sheets, standing} from "./messages/memo.js";
import type {Studied} from "./studied.js";

const USUAL_SUM = {RUB: "300000", USD: "5000"};

/** Of the dearest variant. A handful of funds is no market, so without the showcase it speaks of fees alone. */
function Sentence({placed, study, byQuartiles}: {placed: readonly Placed[]; study: Studied; byQuartiles: boolean}) {
  const dearest = (measure: "cost" | "total") =>
    placed.filter((one) => one[measure]?.of).sort((a, b) => Number(b[measure]?.value) - Number(a[measure]?.value))[0];
  const {name, cost} = dearest("cost") ?? {};
  if (cost && !byQuartiles) {
    const counts = {funds: fundCount(cost.of), cheaper: number(cost.cheaper ?? 0), dearer: number(cost.dearer ?? 0)};
    return (
      <Rich text={standing.answer} values={{name, cost: roundMoney(cost.value, study.clients.currency), ...counts}} />
    );
  }
  const byFees = dearest("total");
  if (!byFees?.total.quartiles) return <>{standing.noPeers()}</>;
  const {total} = byFees;
  const figures = {percent: feeText(total.value), median: feeText(byFees.total.quartiles[1])};
  return (
    <Rich
      text={standing.answerByFees}
      values={{name: byFees.name, quarter: quarterText(total), funds: fundCount(total.of), ...figures}}
    />
  );
}

/** Where the variants stand among today's funds. */
export function AgainstMarket({study}: {study: Studied}) {
  const listing = useCatalogue(hostedCatalogue.value);
  const {currency, marketPercent} = study.clients;
  const [chosen, choose] = useState<Partial<Investor>>({});
  const [assets, setAssets] = useState<AssetKind | "">("");
  const sides = reportedOf(study);
  const channels = [...new Set(sides.flatMap(({fund}) => fund.channels.map(({id}) => id)))];
  const {amount = USUAL_SUM[currency], years = 3} = chosen;
  const channel = channels.find((id) => id === chosen.channel) ?? channels[0] ?? "";
  const byQuartiles = listing.origin === "built-in";
  const request = useMemo(() => {
    const others = listing.entries.flatMap((one) =>
      byQuartiles || !assets || one.assets === assets ? (one.fund ?? []) : [],
    );
    return listing.catalogue && {...investorIn(study, {amount, years, channel}), others, byQuartiles};
  }, [study.comparison, listing.entries, amount, years, channel, assets]);
  const job = useJob("standing", request);
  const standings = job.done?.value.length === sides.length ? job.done.value : [];
  const placed = sides.flatMap((side, i) => (standings[i] ? {...side, ...standings[i]} : []));
  const listed = listing.catalogue && date(listing.catalogue.asOf);
  const set = (part: Partial<Investor>) => choose({...chosen, ...part});
  return (
    <Section id="market" title={standing.title()}>
      {job.done && placed.length > 0 && (
        <p class="verdict">
          <Sentence placed={placed.slice(1)} study={study} byQuartiles={job.done.request.byQuartiles} />{" "}
          {placed.slice(1).filter(({total}) => total.of).length > 1 && standing.dearest()}
        </p>
      )}
      {listed && (
        <p class="note">
          {byQuartiles
            ? standing.restsOnQuartiles({date: date(feeQuartiles.asOf), listed})
            : standing.restsOnShowcase({date: listed})}
        </p>
      )}
      <div class="fields">
        <NumberField
          label={standing.amount()}
          money
          unit={currencySign(currency)}
          within={[1, 1e12]}
          value={amount}
          onChange={(amount) => set({amount})}
        />
        <WholeField label={standing.years()} within={[1, 30]} value={years} onChange={(years) => set({years})} />
        {channels.length > 1 && (
          <Select
            label={sheets.channel()}
            options={channels.map((id) => [id, channelTitle(study, id) ?? id])}
            value={channel}
            onChange={(channel) => set({channel})}
          />
        )}
        {!byQuartiles && (
          <Select
            label={catalogue.assets()}
            options={[["", catalogue.any()], ...optionsOf(assetKinds)]}
            value={assets}
            onChange={setAssets}
          />
        )}
      </div>
      <WorkStatus job={job} />
      {placed.length > 0 && (
        <div class="worked" data-stale={job.status !== "done"}>
          <Places placed={placed} currency={currency} />
        </div>
      )}
      <Notes
        items={[
          standing.key(),
          standing.how({percent: percent(marketPercent)}),
          byQuartiles ? local(feeQuartiles.source) : catalogue.inferred(),
        ]}
      />
      <Source listing={listing} />
    </Section>
  );
}
