import type {Dec} from "../../../basics/decimal.js";
import {normalized} from "../../formats/sheet.js";
import {ISIN} from "../holdings.js";
import type {StatementInstrument} from "../reading.js";
import {figureOf, type ReportLine, type ReportTable} from "./scan.js";

/** All that a report says of one instrument, in whichever of its tables. */
export interface Security extends StatementInstrument {
  kind?: string | undefined;
  nominal?: Dec | undefined;
  balance?: {opening: Dec; closing: Dec; lines: ReportLine[]};
}

/** The ticker of a government bond has the shape of an ISIN. */
const isinIn = (text: string) => ISIN.exec(text.replace(/\bSU\d{5}RMFS\d/g, ""))?.[0];

/** What a row's own cells say of its instrument. */
export function mentionIn({text}: ReportLine): Security {
  const parts = text("described").split(/,\s+/);
  const code = text("code").replace(/\s*\(.*/s, "");
  const nominal = figureOf(text("nominal"));
  return {
    name: (text("name") || parts.slice(0, Math.max(1, parts.length - 2)).join(", ")).replace(/\s+/g, " ") || undefined,
    isin: isinIn(`${text("isin")} ${code} ${text("described")}`),
    ticker: (!isinIn(code) && code) || undefined,
    kind: text("kind") || undefined,
    nominal: nominal?.gt(0) ? nominal : undefined,
  };
}

/** A line such as "ticker | Номер рег.: | number | ISIN: | ISIN | issuer". */
export function mentionInLine({filled}: ReportLine): Security {
  const [first = "", last = ""] = [filled[0], filled.at(-1)];
  const isName = !isinIn(last) && !last.endsWith(":");
  return {name: isName ? last : undefined, isin: isinIn(filled.join(" ")), ticker: isinIn(first) ? undefined : first};
}

/** A report's instruments. Its tables call one by different things, so any of them finds it, unless the ISINs differ. */
export class Securities {
  readonly all: Security[] = [];
  private readonly known = new Map<string, Security>();

  add(mention: Security): Security {
    const keys = (["isin", "ticker", "name"] as const).flatMap((key) =>
      mention[key] ? `${key} ${mention[key].toLowerCase()}` : [],
    );
    const fits = (one: Security | undefined) => one && (!one.isin || !mention.isin || one.isin === mention.isin);
    const found = keys.map((key) => this.known.get(key)).find(fits);
    const security = found ?? {};
    if (!found) this.all.push(security);
    for (const key of ["name", "isin", "ticker", "kind"] as const) security[key] ??= mention[key];
    security.nominal ??= mention.nominal;
    for (const key of keys) this.known.set(key, security);
    return security;
  }

  addList({lines, layout}: ReportTable): void {
    for (const line of lines)
      if (line.text("code")) this.add({...mentionIn(line), ...(layout?.kind && {kind: layout.kind})});
  }

  /** An instrument has a row for each place where it is kept. Its ISIN may be on a line of its own below. */
  addBalances({lines}: ReportTable): void {
    for (const [i, line] of lines.entries()) {
      const [opening, closing] = [figureOf(line.text("opening")), figureOf(line.text("closing"))];
      const zero = (opening ?? closing)?.times(0).abs();
      if (!zero || /^итого/i.test(line.filled[0] ?? "")) continue;
      const mention = mentionIn(line);
      const [below = "", more] = lines[i + 1]?.filled ?? [];
      if (!more) mention.isin ??= isinIn(below);
      if (/^облигаци/i.test(line.captions.at(-1) ?? "")) mention.kind ??= line.captions.at(-1);
      const security = this.add(mention);
      const before = security.balance ?? {opening: zero, closing: zero, lines: []};
      before.lines.push(line);
      security.balance = {
        ...before,
        opening: before.opening.plus(opening ?? 0),
        closing: before.closing.plus(closing ?? 0),
      };
    }
  }

  /** Each one's name, with its ISIN if two share the name. */
  labels(): Map<Security, string> {
    const nameOf = ({name, ticker, isin}: Security) => name ?? ticker ?? isin ?? "";
    const counts = new Map<string, number>();
    for (const name of this.all.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const isShared = (one: Security) => one.isin && counts.get(nameOf(one)) !== 1;
    return new Map(this.all.map((one) => [one, isShared(one) ? `${nameOf(one)} ${one.isin}` : nameOf(one)]));
  }
}

const CURRENCY = "(USD|EUR|CNY|HKD|GBP|CHF|JPY|TRY|KZT|BYN|AMD|RUB|RUR|GLD|SLV)";
const CURRENCY_PAIR = new RegExp(`^${CURRENCY}(/?${CURRENCY}|_|000|$)`);

/** Whether it is money, a metal or a derivative rather than a security. */
export const isOther = ({name, ticker, isin, kind}: Security): boolean =>
  /^(валюта|фьючерс|опцион|контракт|драгоценн)/.test(normalized(kind)) ||
  (CURRENCY_PAIR.test(name ?? ticker ?? "") && (!isin || CURRENCY_PAIR.test(isin)));

export const isBond = ({name, ticker, kind}: Security): boolean =>
  /обл/i.test(kind ?? "") || /^ОФЗ|о\.к\./.test(name ?? "") || /^SU\d{5}/.test(ticker ?? "");
