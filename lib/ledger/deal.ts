import type {Step} from "../basics/step.js";
import type {Returned} from "../dealing/refund.js";
import type {Refusal} from "../dealing/refusal.js";
import type {Delivery} from "../dealing/securities.js";
import type {PlacedOrder} from "../scenario/order-schema.js";

interface DealBase {
  readonly type: PlacedOrder["type"];
  readonly date: string;
  /** The place in the scenario's `orders` of the order that this deal comes from; -1 for a modelled payout and its purchase. */
  readonly order: number;
  /** Set when the deal is in the sister fund, whose currency its price and charge are then in. */
  readonly in?: "sister";
}

/** A lot, or the part of one, that a sale used. */
export interface LotSold {
  readonly entryDate: string;
  readonly units: string;
  /** The days that the exit charge counted, up to the sale's entry. */
  readonly daysHeld: number;
  readonly percent: string;
  /** Rounded for display: the deal's charge rounds the sum, not the parts. */
  readonly charge: string;
}

/** A figure of the account's statement that the rules do not give. */
export interface Difference {
  readonly field: "price" | "units" | "cash" | "tax" | "charge";
  readonly stated: string;
  readonly computed: string;
}

export interface DoneDeal extends DealBase {
  readonly status: "done";
  readonly acceptedDate: string;
  readonly priceDate: string;
  readonly entryDate: string;
  /** Sales only. */
  readonly paidDate?: string;
  /** In the fund's currency, as is `charge`. */
  readonly price: string;
  readonly units: string;
  readonly charge: string;
  /** Purchases only: the rate of the entry charge. */
  readonly percent?: string;
  /** Sales only. In the scenario's currency, as is `cash`. */
  readonly tax?: string;
  readonly cash: string;
  /** Sales only: what the order named. Selling all is a share. */
  readonly sizedBy?: "units" | "amount" | "share";
  /** Units held after this deal. */
  readonly balance: string;
  readonly lots?: readonly LotSold[];
  /** For an exchange or a merger: the units that the other fund gave. */
  readonly into?: {
    readonly priceDate: string;
    readonly entryDate: string;
    readonly price: string;
    readonly units: string;
    readonly balance: string;
  };
  /** For a sale in securities: what was handed over, and its worth in the scenario's currency. `cash` is the rest. */
  readonly securities?: readonly Delivery[];
  readonly inSecurities?: string;
  /** Purchases only: the money left waiting for the next one, if any. */
  readonly waiting?: string;
  /** The waiting money that a sale of the last units gave back. It is part of `cash`. */
  readonly returned?: string;
  readonly notes: readonly (
    | "waited-for-price"
    | "sold-all-held"
    | "to-reinvest"
    | "stands-as-stated"
    | "opening-lot"
  )[];
  /** In the account's holding, for an order with `stated` figures. */
  readonly differences?: readonly Difference[];
  readonly steps: readonly Step[];
}

export interface RefusedDeal extends DealBase, Refusal {
  /** For a purchase that the fund's rules refuse: the payment, which goes back in full. `steps` explain its days. */
  readonly returned?: Returned;
  readonly steps?: readonly Step[];
}

/** An event of the fund that moves no money or units out of it, such as a split or a suspension. */
export interface NotedEvent extends DealBase {
  readonly status: "noted";
  readonly balance: string;
  readonly steps: readonly Step[];
}

export type Deal = DoneDeal | RefusedDeal | NotedEvent;
