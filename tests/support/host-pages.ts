import type { Locator, Page } from "playwright-core";
import { see } from "./browser.ts";
import { button } from "./member-pages.ts";

export interface Estate {
  title: string;
  /** As typed, such as "Piano, 3000". */
  items: readonly string[];
  /** Without them, the room is open to anyone with its code. */
  heirs?: readonly string[];
}

export function dialog(page: Page): Locator {
  return page.getByRole("dialog");
}

/** Presses the open dialog's button, and waits until what it does is stored. */
export async function confirm(page: Page, name: string): Promise<void> {
  await dialog(page).getByRole("button", { name, exact: true }).click();
  await dialog(page).waitFor({ state: "detached" });
}

/** Fills in the set-up page, which must be showing. */
export async function fillEstate(page: Page, { title, items, heirs }: Estate): Promise<void> {
  await page.getByLabel("Name of the estate").fill(title);
  if (!heirs) await page.getByLabel("Let anyone with the code join").check();
  for (const [line, name] of (heirs ?? []).entries()) {
    const field = page.getByLabel(`Heir ${line + 1}`, { exact: true });
    if ((await field.count()) === 0) await button(page, "Add an heir").click();
    await field.fill(name);
  }
  await page.getByRole("textbox", { name: /^Items/ }).fill(items.join("\n"));
}

/** Resolves with the room's code once the host's page is showing. */
export async function createRoom(page: Page): Promise<string> {
  await button(page, "Create the room").click();
  await see(page, "Check the list");
  return new URL(page.url()).pathname.split("/")[2]!;
}

export async function createEstate(page: Page, estate: Estate): Promise<string> {
  await fillEstate(page, estate);
  return createRoom(page);
}

/** The link in the ready message for `heir`. */
export async function invitationLink(page: Page, heir: string): Promise<string> {
  await page.getByRole("button", { name: `Invite ${heir}`, exact: true }).click();
  const message = await dialog(page).getByLabel("Message").inputValue();
  await page.keyboard.press("Escape");
  return /^http\S+$/m.exec(message)![0];
}

export async function openRanking(page: Page): Promise<void> {
  await button(page, "Open ranking").click();
  await confirm(page, "Seal and open ranking");
}

export async function closeRanking(page: Page): Promise<void> {
  await button(page, "Divide without waiting").click();
  await confirm(page, "Close ranking and divide");
}

/** Answers the file chooser that the button called `name` opens. */
export async function chooseFiles(
  page: Page,
  name: string | RegExp,
  files: Parameters<Locator["setInputFiles"]>[0],
): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(files);
}
