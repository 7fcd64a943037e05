import {getFund, planOf} from "fundcost";
import type {ReadingOptions, StatementOptions} from "fundcost/files";
import {useMemo, useState} from "preact/hooks";
import {currencies, inCurrencies} from "../../../i18n/common.js";
import {keep} from "../../../i18n/keep.js";
import {paths} from "../../../i18n/paths.js";
import type {Objection} from "../../document/attempt.js";
import {scenario} from "../../document/scenario.js";
import {holdingOptions} from "../../kit/columns.js";
import {Check, optionsOf, Select} from "../../kit/ui/choices.js";
import {useJob, WorkStatus} from "../../kit/ui/job.js";
import {Dialog, Problems} from "../../kit/ui/layout.js";
import {ShowcaseOffer} from "../showcase/offer.js";
import {applyHistory, applyPrices, likelyHolding, missesOrders} from "./apply.js";
import {consequenceOf} from "./consequence.js";
import {importing, roleNotes, roles} from "./messages.js";
import {Preview} from "./preview.js";
import {historyTaker, type Incoming, isBoundFor} from "./receive.js";
import {priceRow, rowsToPrice} from "./row-prices.js";
import {StatementImport} from "./statement-import.js";

type Role = keyof typeof roles;

export function SheetChoice({
  sheets,
  value,
  onChange,
}: {
  sheets: readonly string[];
  value: number | undefined;
  onChange: (place: number) => void;
}) {
  if (sheets.length < 2) return null;
  const names = sheets.map((name, i) => [String(i), name] as const);
  return (
    <Select
      label={importing.sheet()}
      value={String(value ?? "")}
      options={value === undefined ? [["", importing.auto()], ...names] : names}
      hint={value === undefined ? importing.whichSheet() : undefined}
      onChange={(place) => onChange(+place)}
    />
  );
}

export default function ImportDialog({id, name, content, target, onClose}: Incoming & {onClose: () => void}) {
  const {holdings, orders, currency: ownCurrency, tax} = scenario.value;
  const [place, setPlace] = useState<number>();
  const [options, setOptions] = useState<ReadingOptions>({});
  const [answers, setAnswers] = useState<StatementOptions>({});
  // Prices against a market is the user's call alone: nothing in a file tells them apart.
  const [chosenRole, setRole] = useState<Role | undefined>(target === "usdRub" ? target : undefined);
  const asOrders = chosenRole && chosenRole === "orders";
  const request = useMemo(
    () => ({id, content, place, options, answers, asOrders}),
    [place, options, answers, asOrders],
  );
  const job = useJob("table", request);
  const table = job.done?.value;
  const reading = table?.reading;
  const isReady = job.done?.request === request && !reading?.problem && !table?.asksSheet;
  const role = chosenRole ?? (reading && "rows" in reading ? "orders" : undefined);
  const isOrders = role === "orders";
  const points = reading && "points" in reading ? reading.points : [];
  const deals = reading && "rows" in reading ? reading : undefined;
  const misses = missesOrders(points, orders);
  const myRows = rowsToPrice();
  const [given, setGiven] = useState({
    myRow: target === undefined && isBoundFor("portfolio") ? myRows[0]?.key : undefined,
    holding: typeof target === "number" ? target : Math.min(likelyHolding(name), holdings.length - 1),
    marketOf: String(target ?? "all"),
    currency: ownCurrency,
    replay: undefined as boolean | undefined,
    movePlan: true,
    withTax: true,
  });
  const choose = (part: Partial<typeof given>) => setGiven({...given, ...part});
  const choices = {...given, replay: given.replay ?? misses, movePlan: given.movePlan && misses};
  const [fault, setFault] = useState<Objection>();
  const marketOf = /^\d/.test(choices.marketOf) ? +choices.marketOf : "all";
  const destination = role === "usdRub" ? role : role === "prices" ? choices.holding : marketOf;
  const myRow = role === "prices" ? myRows.find(({key}) => key === given.myRow) : undefined;
  const priced = myRow?.row ?? holdings[choices.holding];
  const toRisk =
    target === undefined && !myRow && (role === "prices" || role === "market") ? historyTaker.value : undefined;

  const apply = (): Objection => {
    const label = name.slice(0, 200);
    if (myRow) return priceRow(myRow, points, label);
    if (toRisk && role === "market") return toRisk({points, label, currency: choices.currency});
    if (toRisk && priced) return toRisk({points, label, pricesOf: getFund(priced.fund).id});
    if (role === "prices") return applyPrices(points, label, choices.holding, choices);
    if (!role) return importing.chooseFirst();
    return applyHistory(points, label, destination, choices);
  };
  const finish = () => {
    const objection = apply();
    setFault(objection);
    if (!objection) onClose();
  };
  const check = (key: "replay" | "movePlan" | "withTax") => (
    <Check label={importing[key]()} value={choices[key]} onChange={(value) => choose({[key]: value})} />
  );
  const title = importing.title({name: name || importing.pasted()});
  if (table?.isShowcase && typeof content !== "string")
    return (
      <Dialog title={title} onClose={onClose}>
        <ShowcaseOffer file={content} />
      </Dialog>
    );
  if (job.problems)
    return (
      <Dialog title={title} onClose={onClose}>
        <Problems title={keep.notOpened()} problems={job.problems} />
      </Dialog>
    );
  const roleChoice = (
    <fieldset class="roles">
      <legend>{importing.what()}</legend>
      {optionsOf(roles).map(([option, text]) => (
        <label key={option}>
          <input type="radio" name="role" checked={role === option} onChange={() => setRole(option)} />
          <span>
            <strong>{text}</strong>
            <br />
            <span class="note">{roleNotes[option]()}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
  if (deals && isOrders)
    return (
      <Dialog title={title} onClose={onClose}>
        {!deals.layout && roleChoice}
        <WorkStatus job={job} />
        <StatementImport reading={deals} options={answers} onChange={setAnswers} {...{name, isReady, onClose}} />
      </Dialog>
    );
  return (
    <Dialog title={title} onClose={onClose}>
      {roleChoice}
      <div class="fields">
        {role === "prices" && priced && (
          <Select
            label={importing.pricesOf()}
            hint={importing.pricesIn({currency: inCurrencies[getFund(priced.fund).currency]()})}
            options={[...myRows.map(({key, name}) => [key, name] as const), ...holdingOptions(holdings)]}
            value={myRow?.key ?? String(choices.holding)}
            onChange={(key) => choose(key.includes(".") ? {myRow: key} : {holding: +key, myRow: undefined})}
          />
        )}
        {role === "market" && (
          <>
            {!toRisk && (
              <Select
                label={importing.marketOf()}
                options={[["all", paths.allFunds()], ...holdingOptions(holdings)]}
                value={choices.marketOf}
                onChange={(marketOf) => choose({marketOf})}
              />
            )}
            <Select
              label={importing.marketCurrency()}
              options={optionsOf(currencies)}
              value={choices.currency}
              onChange={(currency) => choose({currency})}
            />
          </>
        )}
        <div class="checks double">
          {toRisk && <p class="note">{importing.forRisk()}</p>}
          {!toRisk && !myRow && role === "prices" && misses && planOf(orders) && check("movePlan")}
          {!toRisk && !myRow && role === "prices" && tax === "none" && check("withTax")}
          {!toRisk && (role === "market" || role === "usdRub") && check("replay")}
        </div>
        <SheetChoice
          sheets={isOrders ? [] : (table?.names ?? [])}
          value={table?.asksSheet ? undefined : (place ?? table?.place)}
          onChange={(chosen) => {
            setPlace(chosen);
            setOptions({});
          }}
        />
      </div>
      <WorkStatus job={job} />
      {table && !table.asksSheet && "points" in table.reading && (
        <>
          <h3>{importing.preview()}</h3>
          <Preview
            sheet={table.top}
            reading={table.reading}
            onChange={(change) => setOptions({...options, ...change})}
          />
        </>
      )}
      <div class="actions dialog-foot">
        {role && !isOrders && !myRow && <p class="consequence">{consequenceOf(destination)}</p>}
        <button type="button" class="primary" disabled={!isReady} onClick={finish}>
          {importing.use()}
        </button>
        {fault && (
          <span class="fault" role="alert">
            {fault}
          </span>
        )}
      </div>
    </Dialog>
  );
}
