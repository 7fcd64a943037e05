import type {Clients} from "fundcost/design";
import {currencies} from "../../../i18n/common.js";
import {currencySign, number} from "../../../i18n/format.js";
import {settings} from "../../../i18n/settings.js";
import {Check, type Options, optionsOf, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField, WholeField} from "../../kit/ui/fields.js";
import {Fold, Section} from "../../kit/ui/layout.js";
import {Table} from "../../kit/ui/table.js";
import {designer} from "./messages/designer.js";
import {effect} from "./messages/effect.js";
import {book} from "./messages/study.js";
import {changeClients, design} from "./state.js";

const MARKET = [-99, 1000] as const;
/** How far, in points, the bad and good markets start from the middle one. */
const MARKET_SPREAD = 10;

const bound = <Key extends keyof Clients>(key: Key) => ({
  value: design.value.clients[key],
  onChange: (value: Clients[Key]) => changeClients({[key]: value}),
});

const optional = (key: "fixedCost" | "discountPercent") => ({
  optional: true,
  value: design.value.clients[key] ?? "",
  onChange: (value: string) => changeClients({[key]: value || undefined}),
});

const flag = (key: "phaseIn" | "followSize") => ({
  value: !!design.value.clients[key],
  onChange: (on: boolean) => changeClients({[key]: on || undefined}),
});

function Agents({channels}: {channels: Options<string>}) {
  const {agents = {}, managerShare} = design.value.clients;
  const set = (id: string, key: "share" | "trail", value: string) => {
    const all = Object.entries({...agents, [id]: {...agents[id], [key]: value || undefined}});
    const stated = all.filter(([, {share, trail}]) => share || trail);
    return changeClients({agents: stated.length ? Object.fromEntries(stated) : undefined});
  };
  const rows = channels.map(([id, name]) => [
    name,
    ...(["share", "trail"] as const).map((key) => (
      <NumberField
        label={`${name}: ${book[key]()}`}
        bare
        optional
        unit="%"
        placeholder={key === "share" ? number((100 - Number(managerShare)).toFixed(6).replace(/\.?0+$/, "")) : "0"}
        value={agents[id]?.[key] ?? ""}
        onChange={(value) => set(id, key, value)}
      />
    )),
  ]);
  const head = [designer.channel(), book.share(), book.trail()];
  return <Table class="inputs" label={book.agents()} words="all" head={head} rows={rows} />;
}

function Markets() {
  const {markets, marketPercent, response} = design.value.clients;
  const responds = Number(response) > 0;
  const near = (by: number) => String(Math.min(MARKET[1], Math.max(MARKET[0], Math.round(Number(marketPercent)) + by)));
  return (
    <>
      <Check
        label={book.threeMarkets()}
        value={!!markets}
        onChange={(on) =>
          changeClients({markets: on ? {bad: near(-MARKET_SPREAD), good: near(MARKET_SPREAD)} : undefined})
        }
      />
      {markets && (
        <div class="fields">
          {(["bad", "good"] as const).map((key) => (
            <NumberField
              key={key}
              label={book[key]()}
              unit={settings.perYear()}
              within={MARKET}
              value={markets[key]}
              onChange={(value) => changeClients({markets: {...markets, [key]: value}})}
            />
          ))}
        </div>
      )}
      <Check label={effect.responds()} value={responds} onChange={(on) => changeClients({response: on ? "10" : "0"})} />
      {responds && (
        <div class="fields">
          <NumberField label={effect.response()} unit="%" within={[0.01, 100]} {...bound("response")} />
        </div>
      )}
    </>
  );
}

export function Assumptions({channels, goesBySize}: {channels: Options<string>; goesBySize: boolean}) {
  const {currency, fixedCost, discountPercent, agents, managerShare, followSize} = design.value.clients;
  const hasEconomics = !!(fixedCost || discountPercent || agents) || Number(managerShare) < 100;
  return (
    <Section id="assumptions" title={book.assumptions()}>
      <div class="fields">
        <DateField label={settings.start()} {...bound("start")} />
        <WholeField label={effect.years()} within={[1, 30]} {...bound("years")} />
        <NumberField label={settings.market()} unit={settings.perYear()} within={MARKET} {...bound("marketPercent")} />
        <Select label={settings.currency()} options={optionsOf(currencies)} {...bound("currency")} />
        <NumberField label={settings.usdRub()} unit="₽" {...bound("usdRub")} />
      </div>
      <div class="options">
        <Check label={book.phaseIn()} {...flag("phaseIn")} />
        {(goesBySize || followSize) && <Check label={book.followSize()} {...flag("followSize")} />}
        <Markets />
      </div>
      <Fold id="economics" title={book.economics()} open={hasEconomics}>
        <div class="fields">
          <NumberField label={book.fixedCost()} money unit={currencySign(currency)} {...optional("fixedCost")} />
          <NumberField label={book.discount()} unit={settings.perYear()} {...optional("discountPercent")} />
          <NumberField label={effect.managerShare()} unit="%" {...bound("managerShare")} />
        </div>
        <Agents channels={channels} />
      </Fold>
    </Section>
  );
}
