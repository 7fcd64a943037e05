import {premium, priceDay, unit} from "./buying.js";
import {exchange, life} from "./events.js";
import {currency, running, tax} from "./holding.js";
import type {Lesson} from "./lesson.js";
import {limits} from "./limits.js";
import {channels, clocks, fifo} from "./selling.js";
import {broker, payouts} from "./trading.js";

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
  broker,
  payouts,
  exchange,
  life,
  limits,
];
