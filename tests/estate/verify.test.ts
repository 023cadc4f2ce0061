import type { Receipt } from "@evenhand/core";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { hear, see, tabTo, useDevices } from "../support/browser.ts";
import { chooseFiles } from "../support/host-pages.ts";
import { button } from "../support/member-pages.ts";
import { finish, rankingRoom } from "../support/rooms.ts";
import { useStack } from "../support/stack.ts";
import { inspect, pressOn, textFile } from "./support.ts";

const stack = useStack({ store: "sqlite" });
const devices = useDevices();

async function receiptAndPage(): Promise<[Receipt, Page]> {
  const room = await rankingRoom(stack.url);
  await finish(room);
  const page = await devices.desktop();
  await page.goto(`${stack.url}/verify`, { waitUntil: "networkidle" });
  return [await room.host.receipt(), page];
}

async function check(page: Page, content: string | Buffer): Promise<void> {
  await chooseFiles(page, "Choose the receipt file", textFile("receipt.json", content));
  await button(page, "Check the receipt").click();
}

test("a receipt pasted by keyboard is replayed off the page's thread, and nothing is sent", async () => {
  const [receipt, page] = await receiptAndPage();
  const sent: string[] = [];
  page.on("request", (request) => request.url().includes("/_next/static/") || sent.push(request.url()));
  page.on("websocket", (socket) => sent.push(socket.url()));
  await pressOn(page.locator("summary"));
  await tabTo(page.getByLabel("The receipt’s text"));
  await page.keyboard.insertText(JSON.stringify(receipt));
  await Promise.all([page.waitForEvent("worker"), pressOn(button(page, "Check the receipt"))]);
  await hear(page, "This receipt is sound.");
  await see(page, "One step is left");
  expect(sent).toEqual([]);

  await page.getByLabel("Result hash").fill(receipt.resultHash.slice(1));
  expect(await page.getByText("One step is left").count()).toBe(0);
  await button(page, "Check the receipt").click();
  await see(page, "Yours has 63");
  await page.getByLabel("Result hash").fill(receipt.fingerprint);
  await button(page, "Check the receipt").click();
  await see(page, "it is not the result you expected");
  await inspect(page, "verify-failed");
});

test("a changed or damaged receipt fails with its reason, and one saved again by Notepad does not", async () => {
  const [receipt, page] = await receiptAndPage();
  const changed = (change: (copy: Receipt) => unknown): string => {
    const copy = structuredClone(receipt);
    change(copy);
    return JSON.stringify(copy);
  };
  for (const [content, reason] of [
    [changed(({ setup }) => Object.assign(setup.items[0]!, { value: 1 })), "does not match its fingerprint"],
    [changed((copy) => Object.assign(copy, { seed: "luckier" })), "seed is not the one that was promised"],
    [changed(({ tables }) => tables[0]!.bundles.reverse()), "is not the one that the picks lead to"],
    [JSON.stringify(receipt).slice(0, 200), "is not valid JSON"],
    [Buffer.alloc(11 * 2 ** 20), "larger than 10 MB"],
  ] as const) {
    await check(page, content);
    await see(page.getByRole("alert").filter({ hasText: "does not pass" }), reason);
  }
  await check(
    page,
    Buffer.from(`\ufeff${JSON.stringify(receipt, null, 2).replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  await see(page, "This receipt is sound");
});
