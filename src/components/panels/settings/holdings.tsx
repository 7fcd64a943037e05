import {funds, getFund, type Holding, RUNNING_FEES, rateAt} from "fundcost";
import {common, runningFees} from "../../../i18n/common.js";
import {number} from "../../../i18n/format.js";
import {settings} from "../../../i18n/settings.js";
import {fundsToOffer} from "../../document/own-funds.js";
import {edit, editHolding, removeHoldings, scenario} from "../../document/scenario.js";
import {type Column, channelOptions, columnsOf, identityOf} from "../../kit/columns.js";
import {Select} from "../../kit/ui/choices.js";
import {NumberField, TextField} from "../../kit/ui/fields.js";
import {FundName} from "../../kit/ui/layout.js";
import {RemoveButton} from "../../kit/ui/records.js";
import {Table} from "../../kit/ui/table.js";
import {more} from "./more-messages.js";
import {TradingInputs} from "./trading.js";

function cellsOf(column: Column) {
  const {index, holding, fund, name} = column;
  const {holdings, market} = scenario.value;
  const named = (field: string) => ({label: more.of({field, fund: name}), bare: true});
  const change = (part: Partial<Holding>) => editHolding(index, part);
  const channels = channelOptions(fund);
  const ownGrowth = holding.market?.kind === "growth" ? holding.market : undefined;
  return [
    <FundName of={column} />,
    <Select
      {...named(settings.channel())}
      options={channels}
      value={holding.channel}
      onChange={(channel) => change({channel})}
    />,
    <Select
      {...named(settings.exitChannel())}
      options={channels}
      value={holding.exitChannel ?? holding.channel}
      onChange={(id) => change({exitChannel: id === holding.channel ? undefined : id})}
    />,
    holding.prices || (holding.market && !ownGrowth) ? (
      "—"
    ) : (
      <NumberField
        {...named(settings.ownReturn())}
        unit="%"
        optional
        within={[-99, 1000]}
        placeholder={market?.kind === "growth" ? number(market.percent) : ""}
        path={`holdings.${index}.market.percent`}
        value={ownGrowth?.percent ?? ""}
        onChange={(percent) => change({market: percent ? {...ownGrowth, kind: "growth", percent} : undefined})}
      />
    ),
    ...RUNNING_FEES.map((fee) => (
      <NumberField
        {...named(runningFees[fee]())}
        unit="%"
        optional
        placeholder={number(rateAt(fund, fee, scenario.value.fees, scenario.value.orders[0]?.date))}
        path={`holdings.${index}.running.${fee}`}
        value={holding.running?.[fee] ?? ""}
        onChange={(percent) => change({running: {...holding.running, [fee]: percent || undefined}})}
      />
    )),
    <NumberField
      {...named(settings.startPrice())}
      optional
      placeholder={number(fund.startPrice.value)}
      path={`holdings.${index}.startPrice`}
      value={holding.startPrice ?? ""}
      onChange={(price) => change({startPrice: price || undefined})}
    />,
    <TextField
      {...named(more.label())}
      value={holding.label ?? ""}
      onChange={(label) => change({label: label || undefined})}
    />,
    <RemoveButton
      label={named(common.remove()).label}
      disabled={holdings.length === 1}
      onClick={() => removeHoldings((_, place) => place === index)}
    />,
  ];
}

/** Each fund's channels and figures. A fund may be added more than once. */
export function HoldingInputs() {
  const {holdings} = scenario.value;
  const choices: Holding["fund"][] = [...funds.map(({id}) => id), ...fundsToOffer()];
  const add = (choice: string) => {
    const fund = choices[+choice];
    return fund && edit({holdings: [...holdings, {fund, channel: getFund(fund).channels[0]?.id ?? ""}]});
  };
  const head = [
    common.fund(),
    settings.channel(),
    settings.exitChannel(),
    settings.ownReturn(),
    ...RUNNING_FEES.map((fee) => runningFees[fee]()),
    settings.startPrice(),
    more.label(),
    <span class="unseen">{common.remove()}</span>,
  ];
  return (
    <>
      <Table
        class="inputs holdings"
        label={more.eachFund()}
        head={head}
        rows={columnsOf(holdings).map(cellsOf)}
        words="all"
      />
      <p class="note">{more.feesHint()}</p>
      {columnsOf(holdings).map((column) => (
        <TradingInputs key={column.index} column={column} />
      ))}
      <div class="fields">
        <Select
          label={more.addFund()}
          value="none"
          onChange={add}
          options={[["none", more.choose()], ...choices.map((fund, i) => [String(i), identityOf(fund).name] as const)]}
        />
      </div>
    </>
  );
}
