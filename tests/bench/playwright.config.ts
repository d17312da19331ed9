import { defineConfig } from '@playwright/test';
import browserTests from '../browser/playwright.config';
import { PATIENCE_MS } from './support/sizes';

export default defineConfig({
  ...browserTests,
  testMatch: '*.bench.ts',
  workers: 1,
  timeout: PATIENCE_MS,
  reporter: './support/reporter.ts',
});
