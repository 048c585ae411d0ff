import { defineConfig } from "vitest/config"

const conditions = ["biowave-source", "node", "import", "default"]

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: ["test/support/build.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Only a guard against hangs: speed is measured in bench/.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // No test changes shared state, and loading Effect once per file would double the run.
    isolate: false,
  },
})
