// Opens the built page from the disk in Chromium, and reads it as a user or a program would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

export const PAGE = new URL("../../build/web/index.html", import.meta.url);

export function launch(...args) {
  const program = process.env.CHROMIUM || "chromium";
  const executablePath = execFileSync("sh", ["-c", 'command -v "$0"', program], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...args] });
}

/** Gives a test a page. The test fails if that page throws, breaks its policy or makes a request. */
export async function visit(browser, test, fragment = "", options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, permissions, ...options });
  const [page, faults] = [await context.newPage(), []];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(PAGE) || faults.push(request.url()),
  );
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(PAGE + fragment);
  return page;
}

export function link(text, copies = 1) {
  return `#ladder=${encodeURIComponent(text)}&r=${copies}`;
}

/** Waits for the value of a key, and gives the whole of it. */
export function value(page, key) {
  return page.locator(`[data-key="${key}"]`).getAttribute("data-value");
}

/** Waits until no answer is awaited, and gives every value that the page shows. */
export async function values(page) {
  const found = await page.waitForFunction(() => {
    if (document.querySelector('[aria-busy="true"]') || !document.querySelector('#notices[aria-busy="false"]')) return;
    const shown = [...document.querySelectorAll("[data-key]")];
    return Object.fromEntries(shown.map(({ dataset }) => [dataset.key, dataset.value]));
  });
  return found.jsonValue();
}

export function type(page, text) {
  return page.getByLabel("The ladder as text").fill(text);
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export async function unfold(page, ...titles) {
  for (const title of titles) await page.locator("summary", { hasText: title }).click();
}

export async function unfoldAll(page) {
  for (const summary of await page.locator("summary").all()) {
    if (!(await summary.evaluate((element) => element.parentElement.open))) await summary.click();
  }
  await page.locator("#rees > *").first().waitFor();
}

export function vectors(name) {
  const text = readFileSync(new URL(`../../tests/data/${name}.jsonl`, import.meta.url), "utf8");
  return text.trim().split("\n").map(JSON.parse);
}

/** Gives a band of rows whose multiplicity takes far longer than any test. */
export function band(rows) {
  return Array.from({ length: rows }, (_, i) => `[${2 * i + 1},${2 * i + rows}]`).join(" ");
}
