import {useLayoutEffect, useRef} from "preact/hooks";
import {count, date} from "../../../../i18n/format.js";
import {local} from "../../../../i18n/language.js";
import {PaperWidth} from "../../../kit/charts/chart.js";
import {Legend} from "../../../kit/charts/lines.js";
import {isPrinting} from "../../../kit/ui/printing.js";
import {AssetsChart, RevenueChart} from "../comparison/charts.js";
import {Headline} from "../comparison/headline.js";
import {sidesOf} from "../comparison/sides.js";
import {memo} from "../messages/memo.js";
import type {Studied} from "../studied.js";
import {fitToPaper} from "./fit.js";
import {Earnings, Fates, Legal, Tariff} from "./tables.js";
import {assumptionLines} from "./wording.js";

/** Half the width of an A4 page within its margins, in CSS pixels. */
const CHART_WIDTH = 340;
const CHART_HEIGHT = 165;

/** The study on one or two pages. While it is in the page, on show or not, it is all that is printed. */
export function Memo({study}: {study: Studied}) {
  const {baseline, clients, illustrative} = study;
  const sheet = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const fit = () => sheet.current && fitToPaper(sheet.current);
    const around: Element[] = [];
    for (let box = sheet.current?.parentElement; box; box = box.parentElement) around.push(box);
    for (const box of around) box.toggleAttribute("data-holds-memo", true);
    // From another tab, the memo is drawn only once printing has begun.
    if (isPrinting.peek()) fit();
    addEventListener("beforeprint", fit);
    return () => {
      removeEventListener("beforeprint", fit);
      for (const box of around) box.removeAttribute("data-holds-memo");
    };
  }, []);
  return (
    <article class="memo panel" ref={sheet}>
      <header>
        <h2>{memo.title({fund: local(baseline.shortName)})}</h2>
        <p class="note">
          {memo.subtitle({years: count(clients.years, "year"), start: date(clients.start)})}{" "}
          <b>{illustrative ? memo.illustrative() : memo.assumed()}</b>
        </p>
      </header>
      <p class="finding">
        <Headline study={study} />
      </p>
      <Earnings study={study} />
      <Fates study={study} />
      <PaperWidth.Provider value={CHART_WIDTH}>
        <section class="charts">
          <RevenueChart study={study} height={CHART_HEIGHT} />
          <AssetsChart study={study} height={CHART_HEIGHT} />
          <Legend items={sidesOf(study)} />
        </section>
      </PaperWidth.Provider>
      <section>
        <h3>{memo.assumptions()}</h3>
        <ul class="assumed">
          {assumptionLines(study).map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </section>
      <Legal study={study} />
      <Tariff study={study} />
    </article>
  );
}
