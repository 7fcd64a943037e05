import {type Channel, shiftDate} from "fundcost";
import {currencySign, today} from "../../../i18n/format.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {designer} from "./messages/designer.js";
import {draft, faultAt} from "./state.js";
import {PERIODS, TierTable} from "./tiers.js";

type Exit = Channel["exit"];
interface Props {
  exit: Exit;
  set: (part: Partial<Exit>) => void;
}

const MOST_LADDERS = 10;
const LARGE_SALE = 1_000_000;

/** A new ladder starts as a copy of the ordinary one, so that adding it changes no figure. */
export function AddLadder({exit: {tiers, earlier = [], largeSales = []}, set}: Props) {
  const lastDate = earlier.at(-1)?.boughtBefore;
  const addEarlier = () =>
    set({earlier: [...earlier, {boughtBefore: lastDate ? shiftDate(lastDate, {months: 12}) : today(), tiers}]});
  const from = String(Math.ceil(Number(largeSales.at(-1)?.from ?? 0)) + LARGE_SALE);
  return (
    <div class="actions">
      <button type="button" disabled={earlier.length >= MOST_LADDERS} onClick={addEarlier}>
        {designer.addEarlier()}
      </button>
      <button
        type="button"
        disabled={largeSales.length >= MOST_LADDERS}
        onClick={() => set({largeSales: [...largeSales, {from, tiers}]})}
      >
        {designer.addLarge()}
      </button>
    </div>
  );
}

/** The ladders for earlier units and for large sales. It shows nothing for a fund that has none. */
export function OtherLadders({exit, field, set}: Props & {field: string}) {
  return (["earlier", "largeSales"] as const).flatMap((key) => {
    const ladders = exit[key] ?? [];
    return ladders.map((ladder, i) => {
      const [name, place] = [designer[key]({number: i + 1}), `${field}.${key}[${i}]`];
      const edit = (part: object) => set({[key]: ladders.map((one) => (one === ladder ? {...one, ...part} : one))});
      const remove = () => set({[key]: ladders.length > 1 ? ladders.toSpliced(i, 1) : undefined});
      return (
        <div key={place} class="ladder">
          <div class="actions to-end">
            {"from" in ladder ? (
              <NumberField
                label={designer.worthFrom({name})}
                money
                unit={currencySign(draft.value.currency)}
                value={ladder.from}
                error={faultAt(`${place}.from`)}
                onChange={(from) => edit({from})}
              />
            ) : (
              <DateField
                label={designer.boughtBefore({name})}
                value={ladder.boughtBefore}
                error={faultAt(`${place}.boughtBefore`)}
                onChange={(boughtBefore) => edit({boughtBefore})}
              />
            )}
            <button type="button" onClick={remove}>
              {designer.removeLadder()}
            </button>
          </div>
          <TierTable
            title={name}
            field={`${place}.tiers`}
            tiers={ladder.tiers}
            scale={PERIODS[exit.unit]}
            dropText={designer.dropExit()}
            onChange={(tiers) => edit({tiers})}
          />
        </div>
      );
    });
  });
}
