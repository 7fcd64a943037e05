import rates from "../../data/defaults/rates.json";

/** The rates that a new plan starts with. Each is a dated fact with its source. */
export const defaultRates: Readonly<typeof rates> = rates;
