import {premium, priceDay, unit} from "./buying.js";
import {channels} from "./channels.js";
import {exchange, life} from "./events.js";
import {currency, running, tax} from "./holding.js";
import {iis} from "./iis.js";
import type {Lesson} from "./lesson.js";
import {limits} from "./limits.js";
import {refund} from "./refund.js";
import {clocks, fifo} from "./selling.js";
import {broker, payouts} from "./trading.js";
import {valuation} from "./valuation.js";

export const LESSONS: readonly Lesson[] = [
  unit,
  premium,
  priceDay,
  running,
  fifo,
  clocks,
  channels,
  currency,
  tax,
  iis,
  broker,
  payouts,
  exchange,
  life,
  limits,
  valuation,
  refund,
];
