import type {Fund, Problem} from "fundcost";
import {type LiabilityKind, type Valuation, valuePortfolio} from "fundcost/inside";
import {useMemo} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {date, money, unitCount} from "../../../../i18n/format.js";
import {operating} from "../../../../i18n/operations.js";
import {causeText} from "../../../../i18n/problems.js";
import {assetFields, liabilityKinds, valuing} from "../../../../i18n/valuation.js";
import {attempt} from "../../../document/attempt.js";
import {plan} from "../../../document/plan.js";
import {edit} from "../../../document/scenario.js";
import {DateField, NumberField} from "../../../kit/ui/fields.js";
import {Answer, Fold, Problems, Section} from "../../../kit/ui/layout.js";
import {Rich} from "../../../kit/ui/rich.js";
import {Cascade, StatementTable} from "../../../panels/valuation/cascade.js";
import {ValuationSteps} from "../../../panels/valuation/steps.js";
import {BackToExample, EXAMPLE} from "../example.js";
import {Assets, nameOf} from "./assets.js";
import {ImportAssets} from "./import.js";

const current = () => plan.value.valuation ?? EXAMPLE.valuation;
const change = (part: Partial<Valuation>) => edit({valuation: {...current(), ...part}});

/** The example's invented debts and fee must not come off a portfolio that the user brings. */
function takeImported(assets: Valuation["assets"]): void {
  const [own, example] = [current(), EXAMPLE.valuation];
  const typed = (key: "previousNetAssets" | "officialRate") => (own[key] === example[key] ? undefined : own[key]);
  const debts = Object.entries(own.liabilities).filter(
    ([kind, sum]) => sum !== example.liabilities[kind as LiabilityKind],
  );
  change({
    assets,
    liabilities: Object.fromEntries(debts),
    previousNetAssets: typed("previousNetAssets"),
    officialRate: typed("officialRate"),
  });
}

/** A problem with its place in the page's own words. */
function inWords(problem: Problem, {assets}: Valuation): Problem {
  const [, place, field = ""] = /^assets\[(\d+)\]\.(\w+)/.exec(problem.field) ?? [];
  const asset = assets[Number(place)];
  if (!asset) return problem.field === "liabilities" ? {...problem, field: operating.liabilities()} : problem;
  const label = field in assetFields ? assetFields[field as keyof typeof assetFields]() : valuing.trades();
  return {...problem, field: `${valuing.assetAt({number: Number(place) + 1, name: nameOf(asset)})}. ${label}`};
}

function Owed({valuation}: {valuation: Valuation}) {
  const {liabilities} = valuation;
  const optional = (key: "previousNetAssets" | "officialRate") => ({
    optional: true,
    value: valuation[key] ?? "",
    onChange: (value: string) => change({[key]: value || undefined}),
  });
  return (
    <div class="fields">
      <DateField label={common.date()} value={valuation.date} onChange={(day) => change({date: day})} />
      <NumberField label={operating.otherUnits()} value={valuation.units} onChange={(units) => change({units})} />
      {(Object.keys(liabilityKinds) as LiabilityKind[]).map((kind) => (
        <NumberField
          key={kind}
          label={kind === "fee" ? valuing.earlierFee() : liabilityKinds[kind]()}
          money
          optional
          value={liabilities[kind] ?? ""}
          onChange={(sum) => change({liabilities: {...liabilities, [kind]: sum || undefined}})}
        />
      ))}
      <NumberField
        label={valuing.previousNetAssets()}
        hint={valuing.previousHint()}
        money
        {...optional("previousNetAssets")}
      />
      <NumberField label={valuing.officialRate()} {...optional("officialRate")} />
    </div>
  );
}

export function ValuationView({fund}: {fund: Fund}) {
  const valuation = current();
  const {value: result, problems} = useMemo(() => attempt(() => valuePortfolio(fund, valuation)), [fund, valuation]);
  const faultAt = (field: string) => {
    const found = problems?.find((one) => one.field === field || one.field.startsWith(`${field}.`));
    return found && causeText(found);
  };
  const isOwn = valuation !== EXAMPLE.valuation;
  return (
    <>
      {result ? (
        <Answer
          note={`${isOwn ? valuing.yours() : valuing.example()} ${valuation.previousNetAssets ? "" : valuing.noFee()}`}
        >
          <Rich
            text={valuing.answer}
            values={{
              date: date(valuation.date),
              price: money(result.unitPrice, fund.currency, fund.rounding.price.decimals),
              net: money(result.netAssets, fund.currency),
              units: unitCount(result.units),
            }}
          />
        </Answer>
      ) : (
        <Problems problems={problems.map((one) => inWords(one, valuation))} />
      )}
      {result && (
        <Section id="net-assets" title={`${valuing.picture()}, ${fund.currency}`}>
          <Cascade result={result} />
          <div class="folds">
            <Fold title={valuing.arithmetic()}>
              <ValuationSteps steps={result.steps} />
            </Fold>
            <Fold title={valuing.statement()}>
              <StatementTable result={result} />
            </Fold>
          </div>
        </Section>
      )}
      <Section id="valuation" title={valuing.portfolio()} note={valuing.portfolioNote({currency: fund.currency})}>
        <Assets
          assets={valuation.assets}
          date={result?.date ?? valuation.date}
          valued={result?.assets}
          onChange={(assets) => change({assets})}
          faultAt={faultAt}
        />
        <ImportAssets currency={fund.currency} onRead={takeImported} />
        <h3>{valuing.owes()}</h3>
        <Owed valuation={valuation} />
        {isOwn && <BackToExample part="valuation" />}
      </Section>
    </>
  );
}
