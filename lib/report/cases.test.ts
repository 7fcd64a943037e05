import {afterAll, describe, test, vi} from "vitest";
import {cases, expectMatch} from "../../test/support/cases.js";

const original = process.env.TZ;
afterAll(() => {
  if (original === undefined) delete process.env.TZ;
  else process.env.TZ = original;
});

describe.each(["UTC", "Pacific/Kiritimati", "America/Adak"])("worked cases in %s", (zone) => {
  test.each(cases)("$name", async ({name, scenario, expected}) => {
    // The library caches dates and calendars, so each zone loads it afresh.
    if (name === cases[0].name) vi.resetModules();
    process.env.TZ = zone;
    const {simulate} = await import("../index.js");
    expectMatch(JSON.parse(JSON.stringify(simulate(scenario))), expected);
  });
});
