import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The timeout only catches a hang: speed is measured by `npm run bench`.
  test: { include: ['test/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
})
