import {fileURLToPath} from "node:url";
import {defineConfig} from "vitest/config";

const lib = fileURLToPath(new URL("lib", import.meta.url));
const resolve = {
  alias: [
    {find: "fundcost/inside", replacement: `${lib}/backoffice/index.ts`},
    {find: /^fundcost(\/\w+)?$/, replacement: `${lib}$1/index.ts`},
  ],
};
const unit = {setupFiles: "test/support/pin-calendars.ts", testTimeout: 120_000};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      // The library keeps no state, so its test files can share one loaded copy of it, which saves minutes.
      {resolve, test: {...unit, name: "library", include: ["lib/**/*.test.ts"], isolate: false}},
      {resolve, test: {...unit, name: "unit", include: ["src/**/*.test.ts", "test/*.test.ts"]}},
      {
        resolve,
        test: {
          name: "browser",
          include: ["test/browser/*.test.ts"],
          globalSetup: "test/browser/setup.ts",
          testTimeout: 180_000,
          hookTimeout: 60_000,
          expect: {poll: {timeout: 15_000}},
        },
      },
      {resolve, test: {name: "engines", include: ["test/engines/*.test.ts"], testTimeout: 240_000}},
      {test: {name: "package", include: ["test/package/*.test.ts"], testTimeout: 300_000, hookTimeout: 60_000}},
    ],
  },
});
