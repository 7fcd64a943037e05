import type {MarketPath, RatePath, Scenario} from "fundcost";
import {common} from "./common.js";
import {date, percent} from "./format.js";
import {messages} from "./language.js";

export const paths = messages({
  allFunds: ["All funds", "Всех фондов"],
  importFile: ["Import a file", "Загрузить файл"],

  random: ["a random path, not real prices", "случайный сценарий, а не реальные цены"],
  steady: ["steady {rate}", "ровный рост {rate}"],
  typed: ["{path}, with typed levels", "{path}, с введёнными уровнями"],
  inUse: ["NAV path: {path}", "цена пая: {path}"],
  ownPaths: ["each fund's own", "у каждого фонда своя"],
  someOwn: ["{path}, except where a fund has its own", "{path}, кроме фондов со своей динамикой"],
  history: ["{name}, {first} – {last}", "{name}, {first} – {last}"],
  replayed: ["{history}, replayed from {from}", "{history}, повтор с {from}"],
});

export const pathKinds = messages({
  shared: ["The same as for all funds", "Как у всех фондов"],
  growth: ["Steady", "Ровный рост"],
  crash: ["Crash and recovery", "Обвал и восстановление"],
  flat: ["Flat", "Без изменений"],
  rally: ["Late rally", "Рост в конце срока"],
  slump: ["Late crash", "Обвал в конце срока"],
  curve: ["Drawn", "По точкам"],
  table: ["Imported history", "Загруженная история"],
  prices: ["Published prices", "Опубликованные цены"],
});

/** The name of a path, which says so if levels are typed over it. */
export const withTyped = (path: MarketPath | RatePath, name: string): string =>
  "typed" in path && path.typed ? paths.typed({path: name}) : name;

/** A path in a few words. */
export const pathText = (path: MarketPath | RatePath): string => withTyped(path, baseText(path));

function baseText(path: MarketPath | RatePath): string {
  if (path.kind === "growth") return common.perYear({rate: percent(path.percent)});
  if (path.kind === "curve")
    return pathKinds[
      path.preset && Object.hasOwn(pathKinds, path.preset) ? (path.preset as keyof typeof pathKinds) : "curve"
    ]();
  if ("random" in path && path.random) return paths.random();
  const name = path.label || pathKinds.table();
  const [first = "", last = ""] = [path.points[0]?.[0], path.points.at(-1)?.[0]];
  const history = paths.history({name, first: date(first), last: date(last)});
  return path.kind === "replay" ? paths.replayed({history, from: date(path.from)}) : history;
}

/** The path that the unit prices of one holding follow, or of all the holdings, to be quoted in a sentence. */
export function pathInUse({market, holdings}: Scenario, place?: number): string {
  const text = (path: MarketPath) => (path.kind === "growth" ? paths.steady({rate: pathText(path)}) : pathText(path));
  const asked = holdings.filter((_, i) => place === undefined || i === place);
  const own = asked.flatMap((holding) => holding.prices ?? holding.market ?? []);
  if (market && own.length < asked.length) return own.length ? paths.someOwn({path: text(market)}) : text(market);
  const [only, other] = new Set(own.map(text));
  return only && !other ? only : paths.ownPaths();
}

/** The same under its heading, as an answer states it. */
export const navPathText = (scenario: Scenario, place?: number): string =>
  paths.inUse({path: pathInUse(scenario, place)});
