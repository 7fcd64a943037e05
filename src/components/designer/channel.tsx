import type {Channel, Currency, Fund} from "fundcost";
import {useState} from "preact/hooks";
import {accounts} from "../../i18n/common.js";
import {boundaries, clocks, designer, entryBases, entryMethods, exitUnits} from "../../i18n/designer.js";
import {currencySign} from "../../i18n/format.js";
import {local} from "../../i18n/language.js";
import {termNames} from "../../i18n/terms.js";
import {perCurrency} from "../funds/wording.js";
import {Check, optionsOf, Segments, Select, toggled} from "../ui/choices.js";
import {NumberField, TextField} from "../ui/fields.js";
import {Fold} from "../ui/layout.js";
import {change, faultAt, original} from "./state.js";
import {type Scale, StepChart, stepsOf, TierTable} from "./tiers.js";

interface Props {
  channel: Channel;
  before: Channel | undefined;
  field: string;
  /** Edits this channel; with `alike`, also those for which it gives the same, if the user wants that. */
  edit: (mutate: (channel: Channel) => void, alike?: (channel: Channel) => unknown) => void;
}

const SUMS: Scale<string> = {bound: String, stride: 0, width: 100_000, isWhole: false};
const PERIODS: Record<Channel["exit"]["unit"], Scale<number>> = {
  days: {bound: Number, stride: 1, width: 365, isWhole: true},
  years: {bound: Number, stride: 0, width: 1, isWhole: true},
};

function Waivers({of, channel, edit}: Props & {of: "entry" | "exit"}) {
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

function EntryEditor(props: Props) {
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
    const title = designer.entryIn({currency});
    return (
      <>
        <TierTable
          title={title}
          field={`${field}.entry.tiers.${currency}`}
          tiers={tiers}
          scale={SUMS}
          dropText={designer.dropEntry()}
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
          <Fold key={currency} title={designer.entryIn({currency})}>
            {table(currency, tiers)}
          </Fold>
        ) : (
          <>
            <h3>{designer.entryIn({currency})}</h3>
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
function converted({tiers}: Channel["exit"], unit: Channel["exit"]["unit"]): Channel["exit"]["tiers"] {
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

function ExitEditor(props: Props) {
  const {
    channel: {exit},
    before,
    field,
    edit,
  } = props;
  const set = (part: Partial<Channel["exit"]>) =>
    edit(
      (one) => Object.assign(one.exit, part),
      (one) => [one.exit.unit, one.exit.tiers],
    );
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
          <Select
            label={designer.unit()}
            options={optionsOf(exitUnits)}
            value={exit.unit}
            onChange={(unit) => set({unit, tiers: converted(exit, unit)})}
          />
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
      </Fold>
    </div>
  );
}

function ChannelTerms({channel, field, edit}: Props) {
  return (
    <div class="fields">
      {(["en", "ru"] as const).map((code) => (
        <TextField
          key={code}
          label={code === "en" ? designer.nameEn() : designer.nameRu()}
          value={channel.name[code]}
          error={faultAt(`${field}.name.${code}`)}
          onChange={(name) =>
            edit((one) => {
              one.name[code] = name;
            })
          }
        />
      ))}
      {perCurrency(channel.minimum.amounts).flatMap(([currency, sums]) =>
        (["first", "later"] as const).map((which) => (
          <NumberField
            key={currency + which}
            label={designer[`${which}Minimum`]({currency})}
            money
            value={sums[which]}
            error={faultAt(`${field}.minimum.amounts.${currency}.${which}`)}
            onChange={(sum) =>
              edit((one) => {
                one.minimum.amounts[currency] = {...sums, [which]: sum};
              })
            }
          />
        )),
      )}
      <div class="checks">
        <Check
          label={designer.individualsOnly()}
          value={channel.individualsOnly}
          onChange={(only) =>
            edit((one) => {
              one.individualsOnly = only;
            })
          }
        />
      </div>
    </div>
  );
}

export function ChannelEditor({channels}: Fund) {
  const [chosen, choose] = useState("");
  const [together, setTogether] = useState(true);
  const place = Math.max(
    0,
    channels.findIndex(({id}) => id === chosen),
  );
  const channel = channels[place];
  if (!channel) return null;
  const edit: Props["edit"] = (mutate, alike) =>
    change((fund) => {
      const same = (other: Channel) =>
        together && alike && JSON.stringify(alike(other)) === JSON.stringify(alike(channel));
      for (const one of fund.channels.filter((other, i) => i === place || same(other))) mutate(one);
    });
  const add = () => {
    let number = channels.length + 1;
    while (channels.some(({id}) => id === `channel-${number}`)) number++;
    const named = (template: string) => template.replace("{number}", String(number));
    change((fund) =>
      fund.channels.push({
        ...channel,
        id: `channel-${number}`,
        name: {en: named(designer.newChannel.en), ru: named(designer.newChannel.ru)},
      }),
    );
    choose(`channel-${number}`);
  };
  const props = {
    channel,
    before: original.value.channels.find(({id}) => id === channel.id),
    field: `channels[${place}]`,
    edit,
  };
  return (
    <>
      <div class="actions to-end">
        <Segments
          label={designer.channel()}
          options={channels.map(({id, name}) => [id, local(name) || id])}
          value={channel.id}
          onChange={choose}
        />
        {channels.length > 1 && <Check label={designer.together()} value={together} onChange={setTogether} />}
      </div>
      <div class="pair" key={channel.id}>
        <EntryEditor {...props} />
        <ExitEditor {...props} />
      </div>
      <Fold title={designer.channelTerms()}>
        <ChannelTerms key={channel.id} {...props} />
        <div class="actions">
          <button type="button" disabled={channels.length >= 20} onClick={add}>
            {designer.addChannel()}
          </button>
          <button
            type="button"
            disabled={channels.length < 2}
            onClick={() => change((fund) => fund.channels.splice(place, 1))}
          >
            {designer.removeChannel()}
          </button>
        </div>
      </Fold>
    </>
  );
}
