import { defineConfig } from '@playwright/test';

// These tests call the pricing rule, so they need neither shop nor browser.
export default defineConfig({ reporter: 'list', outputDir: 'test-results' });
