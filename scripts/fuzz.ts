import {runTool} from "./run.js";

// Usage: npm run fuzz -- [times longer than in CI] [seed]
const [scale = "30", seed = String(Math.floor(Math.random() * 2 ** 31))] = process.argv.slice(2);
console.log(`Fuzzing with seed ${seed}, ${scale} times as long as in CI`);
Object.assign(process.env, {FUZZ_SCALE: scale, FUZZ_SEED: seed});
process.exitCode = runTool("vitest", "vitest", ["run", "--project", "library", "lib/files/fuzz.test.ts"]);
