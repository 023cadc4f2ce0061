import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { see, useDevices } from "../support/browser.ts";
import { button, giveName, rankAndSubmit } from "../support/member-pages.ts";
import { useStack } from "../support/stack.ts";
import { createRoom, submitAs } from "./rooms.ts";

const stack = useStack();
const devices = useDevices();

test("a student loads at most 200 kB of gzipped script, from the home page to the replay", async ({
  annotate,
}) => {
  const room = await createRoom(stack.url, { kind: "class" });
  const page = await devices.phone();
  const scripts = new Set<string>();
  page.on("request", (request) => request.resourceType() === "script" && scripts.add(request.url()));

  await page.goto(stack.url, { waitUntil: "networkidle" });
  await page.getByRole("link", { name: "Join with a code" }).click();
  await page.getByLabel("Room code").fill(room.code);
  await button(page, "Join").click();
  await giveName(page, "Ann");
  const ben = await room.seat("Ben");
  await room.host.openRanking();
  await rankAndSubmit(page, ["Violin"]);
  await submitAs(ben, ["Violin"]);
  await see(page, "Replay your table");
  await see(page, "Try to cheat");

  const files = await Promise.all([...scripts].map(async (url) => (await fetch(url)).text()));
  const inline = await page.locator("script:not([src])").allTextContents();
  const bytes = [...files, inline.join("")].reduce((sum, text) => sum + gzipSync(text).length, 0);
  await annotate(`${bytes} bytes in ${files.length} files`);
  expect(files.length).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(200_000);
});
