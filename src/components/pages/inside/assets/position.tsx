import type {Fund, Portfolio} from "fundcost";
import {assetClasses, assetTags, holding} from "../../../../i18n/limits.js";
import {operating} from "../../../../i18n/operations.js";
import type {Objection} from "../../../document/attempt.js";
import {Check, optionsOf, Select, toggled} from "../../../kit/ui/choices.js";
import {DateField, NumberField, TextField} from "../../../kit/ui/fields.js";
import {type RecordColumn, RecordsTable} from "../../../kit/ui/records.js";
import {assetFacts, exchanges, positionFields} from "../messages/positions.js";
import {askedOf, type Position} from "./asked.js";
import {optionalOf, Unsure, YesOrNo} from "./optional.js";

interface Props {
  position: Position;
  onChange: (position: Position) => Objection;
}

function Detail({field, position, onChange}: Props & {field: keyof typeof positionFields}) {
  const label = positionFields[field]();
  const optional = optionalOf(position, onChange);
  switch (field) {
    case "exchange":
      return (
        <Unsure
          label={label}
          options={optionsOf(exchanges)}
          value={position.exchange}
          onChange={(exchange) => onChange({...position, exchange})}
        />
      );
    case "underlying":
      return (
        <Unsure
          label={label}
          options={optionsOf(assetClasses)}
          value={position.underlying}
          onChange={(underlying) => onChange({...position, underlying})}
        />
      );
    case "cfi":
    case "country":
      return <TextField label={label} {...optional(field, (code) => code.toUpperCase())} />;
    case "included":
    case "matures":
      return <DateField label={label} {...optional(field)} />;
    case "notches":
    case "dealers":
    case "redeemedEvery":
    case "paidWithin":
      return <NumberField label={label} whole {...optional(field, Number)} />;
    default:
      return (
        <NumberField label={label} money={["exposure", "newMoney", "turnover"].includes(field)} {...optional(field)} />
      );
  }
}

type Part = NonNullable<Position["holds"]>[number];

const partColumns = (): RecordColumn<Part>[] => [
  {
    heading: holding.class(),
    input: (named, {bind}) => <Select {...named} options={optionsOf(assetClasses)} {...bind("class")} />,
  },
  {heading: holding.issuer(), input: (named, {bind}) => <TextField {...named} {...bind("issuer")} />},
  {heading: holding.share(), input: (named, {bind}) => <NumberField {...named} {...bind("percent")} />},
];

export function PositionFields({
  fund,
  assessed,
  position,
  onChange,
}: Props & {fund: Fund} & Pick<Portfolio, "assessed">) {
  const asked = askedOf(fund, position, assessed);
  const change = (part: Partial<Position>) => onChange({...position, ...part});
  const state = (fact: string, truth: boolean | undefined) =>
    change({
      facts: Object.fromEntries(
        Object.entries({...position.facts, [fact]: truth}).filter(([, said]) => said !== undefined),
      ),
    });
  return (
    <div class="screen-only">
      <div class="fields">
        <TextField label={operating.name()} value={position.name} onChange={(name) => change({name})} />
        <Select
          label={holding.class()}
          options={optionsOf(assetClasses)}
          value={position.class}
          onChange={(kind) => change({class: kind})}
        />
        <TextField label={holding.issuer()} {...optionalOf(position, onChange)("issuer")} />
        <NumberField label={operating.value()} money value={position.value} onChange={(value) => change({value})} />
        {optionsOf(positionFields).map(
          ([field]) => asked.has(field) && <Detail key={field} field={field} position={position} onChange={onChange} />,
        )}
        {optionsOf(assetFacts).map(
          ([fact, label]) =>
            asked.has(fact) && (
              <YesOrNo
                key={fact}
                label={label}
                value={position.facts?.[fact]}
                onChange={(truth) => state(fact, truth)}
              />
            ),
        )}
      </div>
      <div class="picks">
        {assessed
          .filter((tag) => asked.has(tag))
          .map((tag) => (
            <Check
              key={tag}
              label={assetTags[tag]()}
              value={position.tags.includes(tag)}
              onChange={(on) => change({tags: toggled(position.tags, tag, on)})}
            />
          ))}
      </div>
      {asked.has("holds") && (
        <>
          <p class="label">{holding.holds()}</p>
          <RecordsTable<Part>
            label={holding.holds()}
            rows={position.holds ?? []}
            columns={partColumns()}
            blank={{class: "ru-corporate-bond", issuer: "", percent: "0"}}
            onChange={(holds) => change({holds: holds.length ? holds : undefined})}
          />
        </>
      )}
    </div>
  );
}
