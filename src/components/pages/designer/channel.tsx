import type {Channel, Fund} from "fundcost";
import {useState} from "preact/hooks";
import {currencyMarks} from "../../../i18n/common.js";
import {local} from "../../../i18n/language.js";
import {Check, Segments} from "../../kit/ui/choices.js";
import {NumberField, TextField} from "../../kit/ui/fields.js";
import {Fold} from "../../kit/ui/layout.js";
import {perCurrency} from "../../panels/terms/wording.js";
import {type ChannelProps, EntryEditor, ExitEditor} from "./charges.js";
import {designer} from "./messages/designer.js";
import {change, faultAt, original} from "./state.js";

function ChannelTerms({channel, field, edit}: ChannelProps) {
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
            label={designer[`${which}Minimum`]({currency: currencyMarks[currency]()})}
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

export function ChannelEditor({channels, kind}: Fund) {
  const [chosen, choose] = useState("");
  const [together, setTogether] = useState(true);
  const place = Math.max(
    0,
    channels.findIndex(({id}) => id === chosen),
  );
  const channel = channels[place];
  if (!channel) return null;
  // A channel that the user added starts as a copy, but is there to differ, so it never changes with the others.
  const isInherited = ({id}: Channel) => original.value.channels.some((one) => one.id === id);
  const linked = isInherited(channel) ? channels.filter(isInherited).map(({id}) => id) : [];
  const edit: ChannelProps["edit"] = (mutate, alike) =>
    change((fund) => {
      const same = (other: Channel) =>
        together &&
        linked.includes(other.id) &&
        alike &&
        JSON.stringify(alike(other)) === JSON.stringify(alike(channel));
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
        <button type="button" disabled={channels.length >= 20} onClick={add}>
          {designer.addChannel()}
        </button>
        {linked.length > 1 && <Check label={designer.together()} value={together} onChange={setTogether} />}
      </div>
      {kind === "exchange-traded" ? (
        <p class="note">{designer.onExchange()}</p>
      ) : (
        <div class="pair" key={channel.id}>
          <EntryEditor {...props} />
          <ExitEditor {...props} />
        </div>
      )}
      <Fold title={designer.channelTerms()}>
        <ChannelTerms key={channel.id} {...props} />
        <div class="actions">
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
