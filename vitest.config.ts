import { defineConfig } from 'vitest/config'

// The timeouts only catch a hang: speed is measured by `npm run bench`.
const timeouts = (minutes: number) => ({ testTimeout: minutes * 60_000, hookTimeout: minutes * 60_000 })

export default defineConfig({
  test: {
    coverage: { provider: 'v8', include: ['src/**/*.ts'], reporter: ['text', 'html'] },
    projects: [
      {
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/{browser,sites}/**'], ...timeouts(5) },
      },
      // Needs Chromium, Firefox and Poppler.
      { test: { name: 'browser', include: ['test/browser/**/*.test.ts'], ...timeouts(5) } },
      // Needs Chromium and the npm registry.
      {
        test: {
          name: 'sites',
          include: ['test/sites/**/*.test.ts'],
          globalSetup: 'test/sites/pack.ts',
          fileParallelism: false,
          ...timeouts(15),
        },
      },
    ],
  },
})
