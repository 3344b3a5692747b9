import { defineConfig } from '@playwright/test';
import config, { webServer } from './reuse.config.ts';

const { command, cwd, url } = webServer;

export default defineConfig({ ...config, webServer: { command, cwd, url } });
