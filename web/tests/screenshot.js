// Usage: node screenshot.js FILE
//
// Takes the picture of the page that the README shows.

import { launch, link, PAGE, values } from "./browser.js";

// Grey edges on the letters leave few colours, and so a small file.
const browser = await launch("--disable-lcd-text");
const page = await browser.newPage({ viewport: { width: 1160, height: 900 } });
await page.goto(PAGE + link("[1,5] [3,6] [4,9]", 2));
await values(page);
const { y, height } = await page.locator(".columns").first().boundingBox();
await page.screenshot({ path: process.argv[2], clip: { x: 0, y: 0, width: 1160, height: y + height + 16 } });
await browser.close();
