import type {Currency} from "fundcost";
import type {FundStanding, Place} from "fundcost/catalogue";
import {common} from "../../../../i18n/common.js";
import {number, percent, roundMoney} from "../../../../i18n/format.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import type {Side} from "../comparison/sides.js";
import {memo, quarters, standing} from "../messages/memo.js";

export type Placed = Side & FundStanding;

const MEASURES = ["manager", "total", "cost"] as const;

export const quarterText = ({quarter}: Place): string => quarters[(quarter ?? 1) as keyof typeof quarters]();
export const feeText = (value: string): string => percent(Number(Number(value).toFixed(3)));

function placeText(place: Place): string {
  if (!place.of) return standing.none();
  if (place.cheaper === null) return quarterText(place);
  return standing.place({cheaper: number(place.cheaper), all: number(place.of)});
}

/** A figure as a dot on the middle half of the market. The words beside it say the same. */
function Gauge({place: {value, quartiles}, most}: {place: Place; most: number}) {
  if (!quartiles) return null;
  const [low, middle, high] = quartiles;
  const along = (figure: string | number) => `${Math.max(0, (100 * Number(figure)) / most)}%`;
  return (
    <span class="gauge" aria-hidden="true">
      <i class="band" style={{left: along(low), width: along(Number(high) - Number(low))}} />
      <i class="median" style={{left: along(middle)}} />
      <i class="dot" style={{left: along(value)}} />
    </span>
  );
}

export function Places({placed, currency}: {placed: readonly Placed[]; currency: Currency}) {
  const cell = (one: Placed, measure: (typeof MEASURES)[number]) => {
    const place = one[measure];
    if (!place) return one.unranked?.code === "refused" ? standing.refuses() : standing.unranked();
    const show = (value: string) => (measure === "cost" ? roundMoney(value, currency) : feeText(value));
    const figures = placed.flatMap((other) => [other[measure]?.value ?? 0, other[measure]?.quartiles?.[2] ?? 0]);
    return (
      <div class="place">
        <b>{show(place.value)}</b>
        {place.quartiles && <small>{standing.median({value: show(place.quartiles[1])})}</small>}
        <Gauge place={place} most={1.15 * Math.max(...figures.map(Number)) || 1} />
        {placeText(place)}
      </div>
    );
  };
  return (
    <Table
      class="stacks places"
      label={standing.title()}
      words="all"
      head={[memo.variant(), ...MEASURES.map((measure) => standing[measure]())]}
      rows={placed.map((one) => [
        <>
          <FundName of={one} /> {one.fund.access.qualifiedOnly && <span class="badge">{common.qualifiedOnly()}</span>}
        </>,
        ...MEASURES.map((measure) => cell(one, measure)),
      ])}
    />
  );
}
