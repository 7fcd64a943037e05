import {getFund, planOf} from "fundcost";
import {firstDataSheet, type ReadingOptions, readOrders, readSeries, rivalSheets} from "fundcost/files";
import {useMemo, useState} from "preact/hooks";
import {currencies} from "../../i18n/common.js";
import {importing, roleNotes, roles} from "../../i18n/import.js";
import {paths} from "../../i18n/paths.js";
import {currentRows, rowOf, setRows} from "../notebook/rows.js";
import {holdingOptions} from "../state/columns.js";
import {type Objection, scenario} from "../state/scenario.js";
import {backUpWork} from "../state/work.js";
import {Check, optionsOf, Select} from "../ui/choices.js";
import {Dialog} from "../ui/layout.js";
import {applyHistory, applyPrices, likelyHolding, missesOrders} from "./apply.js";
import {Preview} from "./preview.js";
import type {Incoming} from "./receive.js";

type Role = keyof typeof roles;

function SheetChoice({
  sheets,
  value,
  onChange,
}: Pick<Incoming, "sheets"> & {value: number | undefined; onChange: (place: number) => void}) {
  if (sheets.length < 2) return null;
  const names = sheets.map(({name}, i) => [String(i), name] as const);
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

export default function ImportDialog({name, sheets, target, onClose}: Incoming & {onClose: () => void}) {
  const {holdings, orders, currency: ownCurrency, tax} = scenario.value;
  const [chosenPlace, setPlace] = useState<number>();
  const place = useMemo(() => chosenPlace ?? firstDataSheet(sheets), [sheets, chosenPlace]);
  const sheet = sheets[place] ?? {name: "", rows: []};
  const [options, setOptions] = useState<ReadingOptions>({});
  // Prices against a market is the user's call alone: nothing in a file tells them apart.
  const [role, setRole] = useState<Role | undefined>(() =>
    target === "usdRub"
      ? target
      : readOrders({...sheet, rows: sheet.rows.slice(0, 200)}).namesSides
        ? "orders"
        : undefined,
  );
  const isOrders = role === "orders";
  const reading = useMemo(() => (isOrders ? readOrders : readSeries)(sheet, options), [sheet, options, isOrders]);
  const asksSheet = useMemo(
    () => chosenPlace === undefined && !isOrders && rivalSheets(sheets, options).length > 0,
    [sheets, options, chosenPlace, isOrders],
  );
  const points = "points" in reading ? reading.points : [];
  const misses = missesOrders(points, orders);
  const [given, setGiven] = useState({
    holding: typeof target === "number" ? target : Math.min(likelyHolding(name), holdings.length - 1),
    marketOf: String(target ?? "all"),
    currency: ownCurrency,
    replay: undefined as boolean | undefined,
    movePlan: true,
    withTax: true,
    append: false,
  });
  const choose = (part: Partial<typeof given>) => setGiven({...given, ...part});
  const choices = {...given, replay: given.replay ?? misses, movePlan: given.movePlan && misses};
  const [fault, setFault] = useState<Objection>();

  const apply = (): Objection => {
    const label = name.slice(0, 200);
    if ("rows" in reading) {
      if (!choices.append) backUpWork();
      return setRows([...(choices.append ? currentRows.peek() : []), ...reading.rows.map(rowOf)]);
    }
    if (role === "prices") return applyPrices(points, label, choices.holding, choices);
    if (!role) return importing.chooseFirst();
    return applyHistory(
      points,
      label,
      role === "usdRub" ? role : /^\d/.test(choices.marketOf) ? +choices.marketOf : "all",
      choices,
    );
  };
  const finish = () => {
    const objection = apply();
    setFault(objection);
    if (!objection) onClose();
  };
  const check = (key: "replay" | "movePlan" | "withTax" | "append") => (
    <Check label={importing[key]()} value={choices[key]} onChange={(value) => choose({[key]: value})} />
  );
  const priced = holdings[choices.holding];
  return (
    <Dialog title={importing.title({name: name || importing.pasted()})} onClose={onClose}>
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
      <div class="fields">
        {role === "prices" && priced && (
          <Select
            label={importing.pricesOf()}
            hint={importing.pricesIn({currency: getFund(priced.fund).currency})}
            options={holdingOptions(holdings)}
            value={String(choices.holding)}
            onChange={(index) => choose({holding: +index})}
          />
        )}
        {role === "market" && (
          <>
            <Select
              label={importing.marketOf()}
              options={[["all", paths.allFunds()], ...holdingOptions(holdings)]}
              value={choices.marketOf}
              onChange={(marketOf) => choose({marketOf})}
            />
            <Select
              label={importing.marketCurrency()}
              options={optionsOf(currencies)}
              value={choices.currency}
              onChange={(currency) => choose({currency})}
            />
          </>
        )}
        <div class="checks double">
          {role === "prices" && misses && planOf(orders) && check("movePlan")}
          {role === "prices" && tax === "none" && check("withTax")}
          {(role === "market" || role === "usdRub") && check("replay")}
          {isOrders && check("append")}
        </div>
        <SheetChoice
          sheets={sheets}
          value={asksSheet ? undefined : place}
          onChange={(chosen) => {
            setPlace(chosen);
            setOptions({});
          }}
        />
      </div>
      {!asksSheet && (
        <>
          <h3>{importing.preview()}</h3>
          <Preview sheet={sheet} reading={reading} onChange={(change) => setOptions({...options, ...change})} />
        </>
      )}
      <div class="actions dialog-foot">
        <button type="button" class="primary" disabled={!!reading.problem || asksSheet} onClick={finish}>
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
