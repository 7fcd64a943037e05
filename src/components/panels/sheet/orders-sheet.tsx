import {plan, select, selected} from "../../document/plan.js";
import {optionsOf, Segments} from "../../kit/ui/choices.js";
import {FundName} from "../../kit/ui/layout.js";
import {isNarrow} from "../../kit/ui/narrow.js";
import {useViewSetting} from "../../kit/ui/view-setting.js";
import {MEASURES, type Measure} from "./columns.js";
import {DealList} from "./deal-list.js";
import {FundTotals} from "./fund-lists.js";
import type {Computed} from "./lines.js";
import {measures, sheet} from "./messages.js";
import {Sheet} from "./sheet.js";

/** The funds stand side by side until one is opened. A real account, or a plan's only fund, opens by itself. */
export function useSideBySide() {
  const [view, setView] = useViewSetting("funds");
  const {holdings, account} = plan.value;
  const isOn = holdings.length > 1 && (view ? view === "all" : account === undefined);
  return [isOn, (on: boolean) => setView(on ? "all" : "one")] as const;
}

interface Props {
  computed: Computed;
  sideBySide: boolean;
  onSideBySide: (on: boolean) => void;
  onFocusRow: (at: number | undefined) => void;
}

/** The orders with one measure for every fund, or with all the columns of the selected one. */
export function OrdersSheet({computed, sideBySide, onSideBySide, onFocusRow}: Props) {
  const [chosen, choose] = useViewSetting("figure");
  const measure: Measure | undefined = sideBySide ? (MEASURES.find((one) => one === chosen) ?? "cost") : undefined;
  const openFund = (holding: number) => {
    if (holding !== selected.value) select(holding);
    onSideBySide(false);
  };
  const fund = computed.outcomes[0]?.column;
  const isList = isNarrow.value && (sideBySide || selected.value === computed.account);
  return (
    <>
      {isList && measure && <FundTotals computed={computed} onOpenFund={openFund} />}
      {plan.value.holdings.length > 1 && (
        <div class="sheet-view">
          {measure ? (
            <Segments bare label={sheet.measure()} options={optionsOf(measures)} value={measure} onChange={choose} />
          ) : (
            <>
              <button type="button" class="screen-only" onClick={() => onSideBySide(true)}>
                {sheet.allFunds()}
              </button>
              {fund && <FundName of={fund} />}
            </>
          )}
        </div>
      )}
      {isList ? (
        <DealList computed={computed} measure={measure} />
      ) : (
        <Sheet computed={computed} measure={measure} onOpenFund={openFund} onFocusRow={onFocusRow} />
      )}
    </>
  );
}
