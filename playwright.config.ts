import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'browser', testIgnore: ['**/.sites/**', '**/install/**'] },
    // These install from the registry, outside the checkout.
    { name: 'install', testDir: 'e2e/install', timeout: 600_000 },
  ],
  // A run has a folder of its own, so two runs can share a checkout.
  outputDir: `test-results/${process.ppid}`,
  workers: 2,
  timeout: 90_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    locale: 'en-US',
    launchOptions: {
      executablePath: findBrowser(),
      // Every domain is this machine, so tests can use real subdomains and reach nothing else.
      args: ['--host-resolver-rules=MAP * 127.0.0.1'],
    },
  },
});
