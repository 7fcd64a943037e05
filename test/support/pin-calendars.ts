import {vi} from "vitest";

// Worked figures for later years rest on the estimated calendar, and must still hold once those years are official.
const {through2027} = vi.hoisted(() => ({
  through2027: async (original) => {
    const {statutory, official} = (await original()).default;
    const known = Object.entries(official).filter(([year]) => Number(year) <= 2027);
    return {default: {statutory, official: Object.fromEntries(known)}};
  },
}));
vi.mock("../../data/calendars/ru.json", through2027);
vi.mock("../../data/calendars/by.json", through2027);
