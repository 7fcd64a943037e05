import blank from "../../data/examples/blank-fund.json";
import type {LocalText} from "../basics/fields.js";
import type {AssetKind} from "../funds/asset-kind.js";
import {type Fund, parseFund, type RunningFee} from "../funds/schema.js";
import {shortNameOf} from "./describe.js";
import {russianDate} from "./readings.js";

export interface ChannelTerms {
  /** `manager`, `agent`, `online`, `branch`, `platform`, or `agent:` and a name. */
  readonly route: string;
  readonly entry?: object | undefined;
  readonly exit?: object | undefined;
}

/** What the showcase says of a fund. */
export interface FundTerms {
  readonly number: string;
  readonly name: string;
  readonly type: string;
  readonly assets: AssetKind;
  readonly asOf: string;
  readonly rulesDate?: string | undefined;
  readonly otherCurrency?: string | undefined;
  readonly running: Record<RunningFee, object>;
  readonly payouts?: string | undefined;
  readonly channels: readonly ChannelTerms[];
}

const ASSUMED = {reading: {en: "Assumed.", ru: "Допущение."}};
const PAYOUT_PERCENT = "10";
const PAYOUT_READING = {en: "The size of payouts is assumed.", ru: "Размер выплат — допущение."};
const CAVEAT = {
  en: "From the Bank of Russia's showcase. Minimums, dealing days, rounding, start price and currency are assumed.",
  ru: "По витрине Банка России. Минимальные суммы, сроки, округление, начальная цена и валюта — допущения.",
};
const INTERVAL = {
  en: "Assumed daily: the fund really deals only in its intervals.",
  ru: "Допущение: ежедневно. На деле заявки принимают только в интервалы.",
};

const CHANNEL_NAMES: Record<string, LocalText> = {
  manager: {en: "Management company", ru: "Управляющая компания"},
  agent: {en: "Agent", ru: "Агент"},
  online: {en: "Online", ru: "Онлайн"},
  branch: {en: "The manager's branch", ru: "Филиал управляющей компании"},
  platform: {en: "Financial platform", ru: "Финансовая платформа"},
  exchange: {en: "On the exchange", ru: "На бирже"},
};

export function channelName(route: string): LocalText {
  const agent = route.replace("agent:", "").slice(0, 100);
  return CHANNEL_NAMES[route] ?? {en: `Agent ${agent}`, ru: `Агент ${agent}`};
}

const LATIN = "a b v g d e zh z i j k l m n o p r s t u f h c ch sh sch - y - e yu ya".split(" ");
const latin = (text: string) =>
  text
    .toLowerCase()
    .replace(/[а-я]/g, (letter) => LATIN[letter.charCodeAt(0) - "а".charCodeAt(0)] ?? "")
    .replace(/[^a-z\d]/g, "-");
const both = (text: string): LocalText => ({en: text, ru: text});

function caveatOf(currency: string | undefined): LocalText {
  if (!currency) return CAVEAT;
  return {
    en: `${CAVEAT.en} Its name or benchmark points to ${currency === "XXX" ? "a foreign currency" : currency}, but it is modelled in roubles.`,
    ru: `${CAVEAT.ru} Название или индикатор указывает на ${currency === "XXX" ? "иностранную валюту" : currency}, но расчёт ведётся в рублях.`,
  };
}

/** An ordinary definition, with what the showcase lacks marked as assumed. A charge that is left out is nil. */
export function defineFund(terms: FundTerms): Fund {
  const {number, name, type, asOf, rulesDate, running, payouts} = terms;
  const [plain] = blank.channels;
  const {dealing, rounding} = blank;
  const showcase = `витрина Банка России на ${russianDate(asOf)}`;
  return parseFund({
    ...blank,
    id: `ru-${latin(number)}`.slice(0, 60),
    listed: true,
    name: both(name.slice(0, 300)),
    shortName: both(shortNameOf(name)),
    assetKind: terms.assets,
    caveat: caveatOf(terms.otherCurrency),
    edition: `ПДУ № ${number}${rulesDate ? ` в ред. от ${russianDate(rulesDate)}` : ""}; ${showcase}`,
    kind: type,
    payment: {...blank.payment, ...ASSUMED},
    startPrice: {...blank.startPrice, ...(type === "exchange-traded" && {invented: true}), ...ASSUMED},
    rounding: {...rounding, units: {...rounding.units, ...ASSUMED}},
    running: {...blank.running, ...running},
    ...(payouts && {payouts: payoutsOf(payouts, PAYOUT_PERCENT)}),
    dealing: {
      schedule: {...dealing.schedule, ...(type === "interval" ? {reading: INTERVAL} : ASSUMED)},
      buy: {...dealing.buy, ...ASSUMED},
      sell: {...dealing.sell, ...ASSUMED},
    },
    channels: terms.channels.map(({route, entry, exit}, i) => ({
      id: route.startsWith("agent:") ? `agent-${i}` : route,
      name: channelName(route),
      minimum: {...plain?.minimum, ...ASSUMED},
      entry: {...plain?.entry, ...entry},
      exit: {...plain?.exit, ...exit},
    })),
  });
}

const payoutsOf = (every: string, percent: string) => ({every, percent, reading: PAYOUT_READING});
