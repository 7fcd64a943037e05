import {type Fund, type Portfolio, shiftDate} from "fundcost";
import {useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {date, number} from "../../../../i18n/format.js";
import {assetClasses, assetTags, holding} from "../../../../i18n/limits.js";
import type {Objection} from "../../../document/attempt.js";
import {Check, optionsOf, Select, toggled} from "../../../kit/ui/choices.js";
import {DateField} from "../../../kit/ui/fields.js";
import {OpeningList} from "../../../kit/ui/opening-list.js";
import {askedOf, type Position} from "./asked.js";
import {PositionFields} from "./position.js";

export interface PortfolioProps {
  fund: Fund;
  portfolio: Portfolio;
  change: (part: Partial<Portfolio>) => Objection;
}

const Line = ({name, class: kind, issuer, value}: Position) => (
  <>
    <span>
      <b>{name || assetClasses[kind]()}</b>{" "}
      <small>{[name && assetClasses[kind](), issuer].filter(Boolean).join(" · ")}</small>
    </span>
    <b class="worth">{number(value)}</b>
  </>
);

function Assessments({fund, portfolio: {positions, assessed}, change}: PortfolioProps) {
  const kinds = [...new Set(positions.map((position) => position.class))];
  const tags = optionsOf(assetTags).filter(([tag]) =>
    kinds.some((kind) => askedOf(fund, {class: kind}, assessed).has(tag)),
  );
  return tags.length ? (
    <div class="screen-only">
      <p class="label">{holding.assessed()}</p>
      <div class="picks">
        {tags.map(([tag, text]) => (
          <Check
            key={tag}
            label={text}
            value={assessed.includes(tag)}
            onChange={(on) => change({assessed: toggled(assessed, tag, on)})}
          />
        ))}
      </div>
    </div>
  ) : null;
}

/** The first of the month, or of the month before if that is the day itself. */
const firstBefore = (day: string) => `${shiftDate(day, {days: -1}).slice(0, 8)}01`;

/** The positions of the portfolio, or of one of the earlier ones. */
export function Positions(props: PortfolioProps) {
  const {fund, portfolio, change} = props;
  const {earlier = [], assessed} = portfolio;
  const [place, setPlace] = useState(-1);
  const shown = earlier[place] ?? portfolio;
  const run = [portfolio, ...earlier];
  const changeShown = (part: Partial<(typeof earlier)[number]>) =>
    shown === portfolio ? change(part) : change({earlier: earlier.with(place, {...shown, ...part})});
  const addEarlier = () => {
    const first = run.reduce((a, b) => (b.date < a.date ? b : a));
    return (
      change({earlier: [...earlier, {date: firstBefore(first.date), positions: first.positions}]}) ??
      setPlace(earlier.length)
    );
  };
  const removeShown = () =>
    change({earlier: earlier.length > 1 ? earlier.toSpliced(place, 1) : undefined}) ?? setPlace(-1);
  return (
    <>
      <div class="fields">
        {earlier.length > 0 && (
          <Select
            label={holding.portfolioOn()}
            options={run.map((one, i) => [String(i - 1), date(one.date)])}
            value={shown === portfolio ? "-1" : String(place)}
            onChange={(chosen) => setPlace(Number(chosen))}
          />
        )}
        <DateField label={common.date()} value={shown.date} onChange={(day) => changeShown({date: day})} />
      </div>
      {fund.limits?.some(({period}) => period) && (
        <div class="actions screen-only">
          <button type="button" onClick={addEarlier}>
            {holding.addEarlier()}
          </button>
          {shown !== portfolio && (
            <button type="button" onClick={removeShown}>
              {holding.removeEarlier()}
            </button>
          )}
          <span class="note">{holding.earlierNote()}</span>
        </div>
      )}
      <OpeningList<Position>
        items={shown.positions}
        line={(position) => <Line {...position} />}
        opened={(position, replace) => (
          <PositionFields fund={fund} assessed={assessed} position={position} onChange={replace} />
        )}
        blank={{name: "", class: "ru-corporate-bond", value: "1000000", tags: []}}
        addText={holding.addPosition()}
        removeText={holding.removePosition()}
        least={1}
        onChange={(positions) => changeShown({positions})}
      />
      <Assessments {...props} />
    </>
  );
}
