import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{packages,test}/**/*.test.{ts,tsx}'], isolate: false, testTimeout: 30_000 },
});
