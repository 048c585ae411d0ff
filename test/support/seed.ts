import fc from "fast-check"

// A fixed seed keeps runs repeatable. SEED=7 RUNS=2000 npm test searches further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 60) })
