import {type Currency, type Fund, RUNNING_FEES} from "fundcost";
import {common, countries, currencies, runningFees, speeds} from "../../../i18n/common.js";
import {orderTypes} from "../../../i18n/order-types.js";
import {settings} from "../../../i18n/settings.js";
import {figures} from "../../../i18n/steps.js";
import {kinds, roundingModes} from "../../../i18n/terms.js";
import {Check, optionsOf, Select} from "../../kit/ui/choices.js";
import {NumberField, WholeField} from "../../kit/ui/fields.js";
import {Table} from "../../kit/ui/table.js";
import {perCurrency, weekdayName} from "../../panels/terms/wording.js";
import {anchors, dayCounts, designer, laterRules, roundedThings} from "./messages/designer.js";
import {change, faultAt} from "./state.js";

const set = (part: Partial<Fund>) => change((fund) => Object.assign(fund, part));

export function RunningEditor({running}: Fund) {
  return (
    <div class="fields">
      {RUNNING_FEES.map((fee) => {
        const setFee = (part: object) => set({running: {...running, [fee]: {...running[fee], ...part}}});
        return (
          <div key={fee}>
            <NumberField
              label={runningFees[fee]()}
              unit={settings.perYear()}
              value={running[fee].percent}
              error={faultAt(`running.${fee}.percent`)}
              onChange={(percent) => setFee({percent})}
            />
            <Check label={designer.ceiling()} value={running[fee].ceiling} onChange={(ceiling) => setFee({ceiling})} />
          </div>
        );
      })}
      <Select
        label={designer.accrual()}
        options={optionsOf(dayCounts)}
        value={running.accrual.days}
        onChange={(days) => set({running: {...running, accrual: {...running.accrual, days}}})}
      />
    </div>
  );
}

type Lag = Fund["dealing"]["buy"]["fastest"]["price"];
const DEADLINES = {price: figures.priceDate, entry: figures.entryDate, paid: figures.paidDate};

function deadlineRows({dealing}: Fund) {
  return (["buy", "sell"] as const).flatMap((side) =>
    (["fastest", "slowest"] as const).flatMap((speed) =>
      (Object.entries(dealing[side][speed]) as [keyof typeof DEADLINES, Lag][]).map(([what, lag]) => {
        const name = `${orderTypes[side]()}, ${speeds[speed]().toLowerCase()}: ${DEADLINES[what]().toLowerCase()}`;
        const named = (field: string) => ({label: `${name} (${field})`, bare: true});
        const setLag = (part: Partial<Lag>) =>
          change((fund) => Object.assign(fund.dealing[side][speed], {[what]: {...lag, ...part}}));
        return [
          name,
          <WholeField
            {...named(designer.days())}
            within={[-5, 60]}
            value={lag.days}
            error={faultAt(`dealing.${side}.${speed}.${what}.days`)}
            onChange={(days) => setLag({days})}
          />,
          <Select
            {...named(designer.counting())}
            options={optionsOf(dayCounts)}
            value={lag.count}
            onChange={(count) => setLag({count})}
          />,
          what === "entry" ? (
            anchors.dealing()
          ) : (
            <Select
              {...named(designer.after())}
              options={optionsOf(anchors)}
              value={lag.from}
              onChange={(from) => setLag({from})}
            />
          ),
        ];
      }),
    ),
  );
}

export function DealingEditor(fund: Fund) {
  const {windows} = fund.dealing.schedule;
  const setWindows = (next: typeof windows) =>
    change(({dealing}) => {
      dealing.schedule.windows = next;
    });
  const weekdays = [1, 2, 3, 4, 5].map((day) => [String(day), weekdayName(day, "long")] as const);
  const free = (windows.at(-1)?.to ?? 0) + 1;
  return (
    <>
      {!windows.length && <p class="note">{designer.daily()}</p>}
      <div class="fields">
        {windows.flatMap((window, i) =>
          (["from", "to"] as const).map((end) => (
            <Select
              key={`${i}${end}`}
              label={(end === "from" ? designer.opens : designer.closes)({number: i + 1})}
              options={weekdays}
              value={String(window[end])}
              error={faultAt(`dealing.schedule.windows[${i}].${end}`)}
              onChange={(day) => setWindows(windows.with(i, {...window, [end]: +day}))}
            />
          )),
        )}
      </div>
      <div class="actions">
        <button
          type="button"
          disabled={free > 5}
          onClick={() => setWindows([...windows, {from: free, to: Math.min(5, free + 1)}])}
        >
          {designer.addWindow()}
        </button>
        <button type="button" disabled={!windows.length} onClick={() => setWindows(windows.slice(0, -1))}>
          {designer.removeWindow()}
        </button>
      </div>
      <Table
        class="inputs"
        label={designer.dealing()}
        words="all"
        head={[designer.deadline(), designer.days(), designer.counting(), designer.after()]}
        rows={deadlineRows(fund)}
      />
    </>
  );
}

/** Changes what the fund is paid in. A newly paid currency starts from the other one's figures, for the user to adjust. */
function setPayment(currency: Currency, hasAlternative: boolean): void {
  const other = currency === "RUB" ? "USD" : "RUB";
  change((fund) => {
    fund.payment = {
      ...fund.payment,
      currency,
      alternative: hasAlternative ? {currency: other, person: "company", resident: false} : undefined,
    };
    const paid = <T,>(by: Partial<Record<Currency, T | undefined>>) => ({
      [currency]: by[currency] ?? by[other],
      ...(hasAlternative && {[other]: by[other] ?? by[currency]}),
    });
    for (const {minimum, entry} of fund.channels)
      [minimum.amounts, entry.tiers] = [paid(minimum.amounts), paid(entry.tiers)];
  });
}

/** On an exchange there is no premium or discount. */
function setKind(kind: Fund["kind"]): void {
  change((fund) => {
    fund.kind = kind;
    if (kind !== "exchange-traded") return;
    for (const {entry, exit} of fund.channels) {
      for (const [currency] of perCurrency(entry.tiers)) entry.tiers[currency] = [{from: "0", percent: "0"}];
      exit.tiers = [{from: 0, percent: "0"}];
      exit.earlier = exit.largeSales = undefined;
    }
  });
}

function RoundingFields({rounding}: Fund) {
  return (Object.keys(roundedThings) as (keyof typeof roundedThings)[]).map((key) => {
    const [what, rule] = [{what: roundedThings[key]()}, rounding[key]];
    const setRule = (next: typeof rule) => set({rounding: {...rounding, [key]: next}});
    const modes = [
      ...optionsOf(roundingModes),
      ...(key === "dealingPrice" ? [["none", designer.notRounded()] as const] : []),
    ];
    return (
      <>
        <Select
          label={designer.rounded(what)}
          options={modes}
          value={rule?.mode ?? "none"}
          onChange={(mode) => setRule(mode === "none" ? undefined : {decimals: 2, ...rule, mode})}
        />
        {rule && (
          <WholeField
            label={designer.decimals(what)}
            within={[0, key === "money" ? 2 : 8]}
            value={rule.decimals}
            onChange={(decimals) => setRule({...rule, decimals})}
          />
        )}
      </>
    );
  });
}

export function OtherEditor(fund: Fund) {
  const {payment, access, startPrice, laterPurchase, minimumSale} = fund;
  return (
    <div class="fields">
      <Select label={designer.kind()} options={optionsOf(kinds)} value={fund.kind} onChange={setKind} />
      <Select
        label={designer.jurisdiction()}
        options={optionsOf(countries)}
        value={fund.jurisdiction}
        onChange={(jurisdiction) => set({jurisdiction})}
      />
      <Select
        label={designer.calendar()}
        options={optionsOf(countries)}
        value={fund.calendar}
        onChange={(calendar) => set({calendar})}
      />
      <Select
        label={designer.valuedIn()}
        options={optionsOf(currencies)}
        value={fund.currency}
        onChange={(currency) => set({currency})}
      />
      <Select
        label={designer.paidIn()}
        options={optionsOf(currencies)}
        value={payment.currency}
        onChange={(currency) => setPayment(currency, !!payment.alternative)}
      />
      <NumberField
        label={settings.startPrice()}
        value={startPrice.value}
        error={faultAt("startPrice.value")}
        onChange={(value) => set({startPrice: startPrice.invented ? {value} : {...startPrice, value}})}
      />
      <Select
        label={designer.later()}
        options={optionsOf(laterRules)}
        value={laterPurchase.when}
        onChange={(when) => set({laterPurchase: {...laterPurchase, when}})}
      />
      <NumberField
        label={designer.minimumSale()}
        optional
        value={minimumSale?.units ?? ""}
        error={faultAt("minimumSale.units")}
        onChange={(units) => set({minimumSale: units ? {...minimumSale, units} : undefined})}
      />
      <RoundingFields {...fund} />
      <div class="checks wide">
        <Check
          label={common.qualifiedOnly()}
          value={access.qualifiedOnly}
          onChange={(qualifiedOnly) => set({access: {...access, qualifiedOnly}})}
        />
        <Check
          label={designer.residentCompanies()}
          value={access.residentCompaniesOnly}
          onChange={(residentCompaniesOnly) => set({access: {...access, residentCompaniesOnly}})}
        />
        <Check
          label={designer.alternative()}
          value={!!payment.alternative}
          onChange={(on) => setPayment(payment.currency, on)}
        />
      </div>
    </div>
  );
}
