import type {LimitCheck, Portfolio} from "fundcost";
import {checkPortfolio} from "fundcost/inside";
import {useMemo} from "preact/hooks";
import {language, local} from "../../../../i18n/language.js";
import {assetClasses, holding} from "../../../../i18n/limits.js";
import {operating} from "../../../../i18n/operations.js";
import {attempt} from "../../../document/attempt.js";
import {plan} from "../../../document/plan.js";
import {edit} from "../../../document/scenario.js";
import {Answer, Fold, Problems, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {BackToExample, examplePortfolio} from "../example.js";
import {ImportPortfolio} from "../import.js";
import type {InsideProps} from "../props.js";
import {Checks, onePerBreach} from "./checks.js";
import {Debts} from "./debts.js";
import {importPositions} from "./import.js";
import {Positions} from "./positions.js";

function Verdict({checks}: {checks: readonly LimitCheck[]}) {
  const breaches = checks.filter(({status}) => status === "breach");
  const count = breaches.length;
  const [first] = breaches;
  const open = checks.filter(({status, missing}) => status === "unknown" && missing !== "not-in-force").length;
  const text = count ? holding.breaches : open ? holding.noneFound : holding.within;
  return (
    <>
      <Rich
        text={text}
        values={{count, first: first && local(first.name).replace(/^./, (letter) => letter.toLowerCase())}}
      />{" "}
      {open > 0 && holding.open({count: open})}
    </>
  );
}

export default function View({column: {fund}}: InsideProps) {
  const own = plan.value.portfolio;
  const example = useMemo(examplePortfolio, [language.value]);
  const portfolio = own ?? example;
  const {value: checks, problems} = useMemo(
    () => attempt(() => onePerBreach(checkPortfolio(fund, portfolio))),
    [fund, portfolio],
  );
  const props = {fund, portfolio, change: (part: Partial<Portfolio>) => edit({portfolio: {...portfolio, ...part}})};
  return (
    <>
      {checks ? (
        <>
          <Answer note={own ? holding.yours() : holding.example()}>
            <Verdict checks={checks} />
          </Answer>
          <Section id="limits" title={holding.limits()} note={!fund.limits?.length && holding.noLimits()}>
            {checks.length > 0 && <Checks checks={checks} />}
          </Section>
        </>
      ) : (
        <Problems problems={problems} />
      )}
      <Section id="positions" title={operating.positions()} note={holding.positionsNote()}>
        <Positions {...props} />
        <Fold title={holding.debts()}>
          <Debts {...props} />
        </Fold>
        <ImportPortfolio kinds={assetClasses} note={holding.importNote()} read={importPositions} />
        {own && <BackToExample part="portfolio" />}
      </Section>
    </>
  );
}
