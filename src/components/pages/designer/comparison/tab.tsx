import {count, percent} from "../../../../i18n/format.js";
import {Fold, Section} from "../../../kit/ui/layout.js";
import {AgainstMarket} from "../market.js";
import {effect} from "../messages/effect.js";
import {studyText} from "../messages/study.js";
import type {Studied} from "../studied.js";
import {BaselineChoice} from "../variant-bar.js";
import {AssetsChart, RevenueChart} from "./charts.js";
import {LegalChecks, SegmentCosts, Sources, Totals} from "./tables.js";

export function ComparisonTab({study}: {study: Studied}) {
  const {years, marketPercent, managerShare, agents, phaseIn} = study.clients;
  const basis = [
    studyText.basis({years: count(years, "year"), percent: percent(marketPercent)}),
    phaseIn ? studyText.phased() : studyText.atOnce(),
    agents ? studyText.byAgents() : effect.revenueNote({share: percent(managerShare)}),
  ];
  return (
    <>
      <Section id="revenue" title={studyText.totals()}>
        <div class="actions variant-bar">
          <BaselineChoice />
        </div>
        <div class="pair">
          <RevenueChart study={study} />
          <AssetsChart study={study} />
        </div>
        <Totals study={study} />
        <p class="note">{basis.join(" ")}</p>
        <Fold title={studyText.bySource()}>
          <Sources study={study} />
        </Fold>
      </Section>
      <Section id="clients" title={effect.clients()} note={effect.clientsNote()}>
        <SegmentCosts study={study} />
      </Section>
      <Section id="legal" title={effect.changes()} note={effect.sameDay()}>
        <LegalChecks study={study} />
      </Section>
      <AgainstMarket study={study} />
    </>
  );
}
