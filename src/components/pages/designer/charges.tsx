import type {Channel, Currency} from "fundcost";
import {accounts, inCurrencies} from "../../../i18n/common.js";
import {currencySign} from "../../../i18n/format.js";
import {termNames} from "../../../i18n/terms.js";
import {Check, optionsOf, Select, toggled} from "../../kit/ui/choices.js";
import {NumberField} from "../../kit/ui/fields.js";
import {Fold} from "../../kit/ui/layout.js";
import {perCurrency} from "../../panels/terms/wording.js";
import {AddLadder, OtherLadders} from "./ladders.js";
import {boundaries, clocks, designer, entryBases, entryMethods, exitUnits} from "./messages/designer.js";
import {faultAt} from "./state.js";
import {PERIODS, type Scale, StepChart, stepsOf, TierTable} from "./tiers.js";

export interface ChannelProps {
  channel: Channel;
  before: Channel | undefined;
  field: string;
  /** Edits this channel; with `alike`, also those for which it gives the same, if the user wants that. */
  edit: (mutate: (channel: Channel) => void, alike?: (channel: Channel) => unknown) => void;
}

const SUMS: Scale<string> = {bound: String, stride: 0, width: 100_000, isWhole: false};

function Waivers({of, channel, edit}: ChannelProps & {of: "entry" | "exit"}) {
  return (
    <div class="checks">
      {(["nominee", "trustee"] as const).map((account) => (
        <Check
          key={account}
          label={designer.waivedFor({account: accounts[account]().toLowerCase()})}
          value={channel[of].waivedFor.includes(account)}
          onChange={(on) =>
            edit((one) => {
              one[of].waivedFor = toggled(one[of].waivedFor, account, on);
            })
          }
        />
      ))}
    </div>
  );
}

export function EntryEditor(props: ChannelProps) {
  const {
    channel: {entry},
    before,
    field,
    edit,
  } = props;
  const set = (part: Partial<Channel["entry"]>) =>
    edit(
      (one) => Object.assign(one.entry, part),
      (one) => one.entry.tiers,
    );
  const table = (currency: Currency, tiers: NonNullable<typeof entry.tiers.RUB>) => {
    const title = designer.entryIn({currency: inCurrencies[currency]()});
    return (
      <>
        <TierTable
          title={title}
          field={`${field}.entry.tiers.${currency}`}
          tiers={tiers}
          scale={SUMS}
          dropText={designer.dropEntry()}
          onDrop={() =>
            set({
              tiers: Object.fromEntries(
                Object.keys(entry.tiers).map((paidIn) => [paidIn, [{from: "0", percent: "0"}]]),
              ),
            })
          }
          onChange={(next) =>
            edit(
              (one) => {
                one.entry.tiers[currency] = next;
              },
              (one) => one.entry.tiers[currency],
            )
          }
        />
        <StepChart
          label={title}
          axis={designer.paymentAxis({sign: currencySign(currency)})}
          before={stepsOf(before?.entry.tiers[currency])}
          after={stepsOf(tiers)}
        />
      </>
    );
  };
  return (
    <div>
      {perCurrency(entry.tiers).map(([currency, tiers], i) =>
        i ? (
          <Fold key={currency} title={designer.entryIn({currency: inCurrencies[currency]()})}>
            {table(currency, tiers)}
          </Fold>
        ) : (
          <>
            <h3>{designer.entryIn({currency: inCurrencies[currency]()})}</h3>
            {table(currency, tiers)}
          </>
        ),
      )}
      <Fold title={designer.rules()}>
        <div class="fields">
          <Select
            label={designer.method()}
            options={optionsOf(entryMethods)}
            value={entry.method}
            onChange={(method) => set({method})}
          />
          <Select
            label={designer.basis()}
            options={optionsOf(entryBases)}
            value={entry.basis}
            onChange={(basis) => set({basis})}
          />
          <Select
            label={designer.boundary()}
            options={optionsOf(boundaries)}
            value={entry.boundary}
            onChange={(boundary) => set({boundary})}
          />
          <Waivers {...props} of="entry" />
        </div>
      </Fold>
    </div>
  );
}

/** The same thresholds in the other unit, as near as whole years allow. */
function converted(tiers: Channel["exit"]["tiers"], unit: Channel["exit"]["unit"]): Channel["exit"]["tiers"] {
  const next: Channel["exit"]["tiers"] = [];
  for (const {to, percent} of tiers) {
    const previous = next.at(-1)?.to;
    const from = previous === undefined ? 0 : previous + PERIODS[unit].stride;
    next.push({
      from,
      to: to === undefined ? undefined : unit === "days" ? to * 365 : Math.max(from + 1, Math.round(to / 365)),
      percent,
    });
  }
  return next;
}

export function ExitEditor(props: ChannelProps) {
  const {
    channel: {exit},
    before,
    field,
    edit,
  } = props;
  const set = (part: Partial<Channel["exit"]>) =>
    edit(
      (one) => Object.assign(one.exit, part),
      (one) => [one.exit.unit, one.exit.tiers, one.exit.earlier, one.exit.largeSales],
    );
  const setUnit = (unit: Channel["exit"]["unit"]) =>
    set({
      unit,
      tiers: converted(exit.tiers, unit),
      earlier: exit.earlier?.map((ladder) => ({...ladder, tiers: converted(ladder.tiers, unit)})),
      largeSales: exit.largeSales?.map((ladder) => ({...ladder, tiers: converted(ladder.tiers, unit)})),
    });
  const inDays = (of: Channel["exit"] | undefined) => stepsOf(of?.tiers, of?.unit === "years" ? 365 : 1);
  return (
    <div>
      <h3>
        {termNames.exit()} ({exitUnits[exit.unit]().toLowerCase()})
      </h3>
      <TierTable
        title={termNames.exit()}
        field={`${field}.exit.tiers`}
        tiers={exit.tiers}
        scale={PERIODS[exit.unit]}
        dropText={designer.dropExit()}
        onChange={(tiers) => set({tiers})}
      />
      <StepChart
        label={termNames.exit()}
        axis={designer.daysAxis()}
        before={inDays(before?.exit)}
        after={inDays(exit)}
      />
      <Fold title={designer.rules()}>
        <div class="fields">
          <Select label={designer.unit()} options={optionsOf(exitUnits)} value={exit.unit} onChange={setUnit} />
          <Select
            label={designer.clock()}
            options={optionsOf(clocks)}
            value={exit.clock}
            onChange={(clock) => set({clock})}
          />
          <NumberField
            label={designer.waivedFromUnits()}
            optional
            value={exit.waivedFromUnits ?? ""}
            error={faultAt(`${field}.exit.waivedFromUnits`)}
            onChange={(units) =>
              edit((one) => {
                one.exit.waivedFromUnits = units || undefined;
              })
            }
          />
          <Waivers {...props} of="exit" />
        </div>
        <AddLadder exit={exit} set={set} />
      </Fold>
      <OtherLadders exit={exit} field={`${field}.exit`} set={set} />
    </div>
  );
}
