import { expect, test } from "vitest";
import { expectAccessible, useDevices } from "../support/browser.ts";

const devices = useDevices();

test.each([
  ["a button without a name", "<button></button>", /axe/],
  ["a row that fits only until its text is doubled", '<p style="width: 15rem">Wide</p>', /200% text/],
])("the accessibility check that every page relies on catches %s", async (_, body, complaint) => {
  const page = await devices.phone();
  await page.setContent(
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Faulty</title>${body}`,
  );
  await expect(expectAccessible(page)).rejects.toThrow(complaint);
});
