import type { Body, RoomClient } from "@evenhand/client";
import type { Page } from "playwright-core";
import { acceptInvitation, button } from "../support/member-pages.ts";
import { named } from "../support/rooms.ts";
import { connect } from "../support/stack.ts";

export const HEIRLOOMS = [
  { name: "Upright piano", emoji: "🎹", value: 900 },
  { name: "Garnet ring", emoji: "💍", value: 750, description: "Gold, with three stones. Size M." },
  { name: "Harbour painting", emoji: "🖼️", value: 600 },
  { name: "Mantel clock", emoji: "🕰️", value: 450 },
  { name: "Violin", emoji: "🎻", value: 400 },
  { name: "Kitchen chair", emoji: "🪑", value: 200 },
  { name: "Film camera", emoji: "📷", value: 150 },
  { name: "Recipe book", emoji: "📖", value: 50 },
];

export interface TestRoom {
  host: RoomClient;
  code: string;
  hostKey: string;
  link: string;
  invitation(name: string): string;
  /** Seats someone who has no browser. */
  seat(name: string): Promise<RoomClient>;
}

/** A room whose host is a plain client, for tests that are about the other members' pages. */
export async function createRoom(url: string, setup: Partial<Body<"room:create">> = {}): Promise<TestRoom> {
  const host = connect(url);
  const { code, hostKey } = await host.create({
    title: "Rose’s house",
    currency: "$",
    items: HEIRLOOMS,
    ...setup,
  });
  const link = `${url}/r/${code}`;
  const inviteOf = (name: string) => host.state.view!.invites?.find((invite) => invite.name === name)?.invite;
  return {
    host,
    code,
    hostKey,
    link,
    invitation: (name) => `${link}#invite=${inviteOf(name)}`,
    async seat(name) {
      const client = connect(url);
      await client.join(setup.people ? { code, invite: inviteOf(name) } : { code, name });
      return client;
    },
  };
}

export async function submitAs(client: RoomClient, ranking: string[]): Promise<void> {
  await client.waitFor((view) => view.phase === "ranking");
  await client.submit(ranking);
}

export function personIn({ host }: TestRoom, name: string) {
  return host.state.view!.people!.find((person) => person.name === name)!;
}

/** What the server holds for the seat open in `page`, read through a second connection with her key. */
export async function storedFor(page: Page, { code }: TestRoom) {
  const seats = await page.evaluate((name) => localStorage.getItem(name), `evenhand:room:${code}:person`);
  const client = connect(new URL(page.url()).origin);
  const { view } = await client.join({ code, key: JSON.parse(seats!)[0].key });
  client.disconnect();
  return view.you!;
}

/** Ann at the start of her ranking. Ben never ranks, so the round stays open. */
export async function startRanking(
  page: Page,
  url: string,
  setup: Partial<Body<"room:create">> = {},
): Promise<TestRoom> {
  const room = await createRoom(url, { people: named("Ann", "Ben"), ...setup });
  await room.host.openRanking();
  await acceptInvitation(page, room.invitation("Ann"));
  await button(page, "Start ranking").click();
  return room;
}
