import type { Page } from "playwright-core";

export const openPages: Page[] = [];

/** What has gone wrong in them. It fails the test. */
export const problems: string[] = [];
