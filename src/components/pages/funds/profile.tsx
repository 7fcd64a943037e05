import type {Fund, LocalText} from "fundcost";
import {profileOf} from "fundcost/inside";
import type {ComponentChildren} from "preact";
import {count, date} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {assetClasses, holding} from "../../../i18n/limits.js";
import {profile} from "../../../i18n/profile.js";
import {Clause} from "../../kit/explain/clause.js";
import {Section} from "../../kit/ui/layout.js";

const listed = (names: readonly LocalText[]) =>
  names
    .map(local)
    .join(", ")
    .replace(/^./, (first) => first.toUpperCase());

function termText({ends, years = 0, noticeDays}: NonNullable<Fund["term"]>): string {
  const length = ends ? profile.toDate({date: date(ends)}) : profile.fromPayment({years: count(years, "year")});
  return noticeDays ? `${length} ${profile.notice({days: count(noticeDays, "day")})}` : length;
}

function Fact({
  name,
  of,
  children,
}: {
  name: string;
  of: {clause?: string | undefined} | undefined;
  children: ComponentChildren;
}) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        {of ? children : profile.silent()} <Clause of={of ?? {}} />
      </dd>
    </div>
  );
}

/** What a fund is, apart from what it charges. */
export function FundProfile({fund}: {fund: Fund}) {
  const known = profileOf(fund);
  if (!known) return null;
  const {aim, borrowing, risks, relatedParties, exchangeTargets} = known;
  const Borrowing = borrowing?.unlimited ? "strong" : "span";
  return (
    <Section title={profile.what()}>
      <dl class="fund-profile">
        <Fact name={profile.aim()} of={aim}>
          {local(aim.text)}
        </Fact>
        <Fact name={profile.borrowing()} of={borrowing}>
          <Borrowing>{borrowing && local(borrowing.text)}</Borrowing>
        </Fact>
        <Fact name={profile.term()} of={fund.term}>
          {fund.term && termText(fund.term)}
        </Fact>
        <Fact name={profile.risks()} of={risks}>
          {listed(risks.names)}. {profile.noGuarantee()}
        </Fact>
        <Fact name={profile.relatedParties()} of={relatedParties}>
          {relatedParties && local(relatedParties.text)}
        </Fact>
        {exchangeTargets && (
          <Fact name={profile.exchangeTargets()} of={exchangeTargets}>
            {listed(exchangeTargets.names)}.
          </Fact>
        )}
        {fund.assetRules && (
          <Fact name={holding.mayHold()} of={fund.assetRules.permitted}>
            {listed(fund.assetRules.permitted.classes.map((kind) => assetClasses[kind]))}.{" "}
            {fund.assetRules.conditions && holding.conditional()}
          </Fact>
        )}
      </dl>
    </Section>
  );
}
