import {roundMoney, signed} from "../../../i18n/format.js";
import {JobStatus, pendingText} from "../../kit/ui/job.js";
import {Rich} from "../../kit/ui/rich.js";
import {Table} from "../../kit/ui/table.js";
import {RevenueChart} from "./comparison/charts.js";
import {fateText} from "./comparison/fates.js";
import {worstNewsOf} from "./comparison/news.js";
import {designer} from "./messages/designer.js";
import {effect} from "./messages/effect.js";
import {draft} from "./state.js";
import type {Studied} from "./studied.js";
import type {StudyState} from "./use-study.js";

function Summary({study, place}: {study: Studied; place: number}) {
  const {baseline, variants} = study.comparison;
  const {currency} = study.clients;
  const worst = worstNewsOf(study, place);
  const values = {
    before: roundMoney(baseline.total.revenue, currency),
    after: roundMoney(variants[place]?.total.revenue ?? 0, currency),
    change: signed(Number(variants[place]?.revenueChange), currency),
  };
  return (
    <>
      {worst && (
        <span class="worst">
          <Rich {...worst} />{" "}
        </span>
      )}
      <Rich text={designer.strip} values={values} />
    </>
  );
}

function Affected({study, place}: {study: Studied; place: number}) {
  const rows = study.clients.segments.flatMap(({name}, i) =>
    study.comparison.variants[place]?.fates[i]?.fate === "same" ? [] : [[name || i + 1, fateText(study, place, i)]],
  );
  return rows.length ? (
    <Table words={[1]} label={effect.clients()} head={[effect.segment(), effect.forOne()]} rows={rows} />
  ) : (
    <p class="note">{effect.nobody()}</p>
  );
}

/** The effect of the variant in the editor. It stays in sight: beside the editor, or in a strip at the screen's foot. */
export function Effect({question, studied, isFresh, job}: StudyState) {
  const place = studied?.variants.findIndex(({fund}) => fund.id === draft.value.id) ?? -1;
  const study = place < 0 ? undefined : studied;
  return (
    <div class="effect" data-stale={!isFresh}>
      <div class="strip">
        <span>
          {!question ? designer.invalid() : study ? <Summary study={study} place={place} /> : pendingText(job)}
        </span>
        <JobStatus job={job} />
      </div>
      {study && (
        <section class="panel" id="effect" aria-label={effect.beside()}>
          <RevenueChart study={study} height={170} />
          <Affected study={study} place={place} />
        </section>
      )}
    </div>
  );
}
