import {rate, roundMoney, signed} from "../../../i18n/format.js";
import {currency} from "./state.js";

export const sum = (value: string): string => roundMoney(value, currency.value);

export const difference = (value: string): string => signed(Number(value), currency.value);

export const feeRate = (percent: string): string => rate(Number(percent) / 100);
