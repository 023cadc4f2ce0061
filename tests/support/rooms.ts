import type { CreateBody, RoomClient, View } from "@evenhand/client";
import { connect } from "./stack.ts";

export const ITEMS = ["Piano", "Clock", "Quilt", "Lamp", "Rug", "Desk", "Vase", "Atlas"].map(
  (name, index) => ({
    name,
    value: 800 - 90 * index,
  }),
);
export const IDS = ITEMS.map(({ name }) => name);

export interface SeatedRoom {
  code: string;
  hostKey: string;
  host: RoomClient;
  people: RoomClient[];
  keys: string[];
}

export function named(...names: string[]): { name: string }[] {
  return names.map((name) => ({ name }));
}

export function viewOf(client: RoomClient): View {
  return client.state.view!;
}

export function inPhase(client: RoomClient, phase: View["phase"], round?: number): Promise<View> {
  return client.waitFor((view) => view.phase === phase && (round ?? view.setup.round) === view.setup.round);
}

/**
 * A room in set-up with everyone joined: by invitation, or by name when `guests` is given.
 * People take turns over `urls`, and the host uses the first.
 */
export async function seatedRoom(
  urls: string | string[],
  { guests, ...setup }: Partial<CreateBody> & { guests?: string[] } = {},
): Promise<SeatedRoom> {
  const servers = [urls].flat();
  const host = connect(servers[0]!);
  const people = guests ? undefined : named("Ann", "Ben", "Cy");
  const { code, hostKey, invites } = await host.create({ title: "Estate", items: ITEMS, people, ...setup });
  const entries = guests ? named(...guests) : invites.map(({ invite }) => ({ invite }));
  const clients = entries.map((_, index) => connect(servers[index % servers.length]!));
  const keys: string[] = [];
  for (const [index, entry] of entries.entries())
    keys.push((await clients[index]!.join({ code, ...entry })).key);
  return { code, hostKey, host, people: clients, keys };
}

export async function rankingRoom(...args: Parameters<typeof seatedRoom>): Promise<SeatedRoom> {
  const room = await seatedRoom(...args);
  await room.host.openRanking();
  await Promise.all([room.host, ...room.people].map((client) => inPhase(client, "ranking")));
  return room;
}

/** A different ranking for each of the first sixteen people. */
export function rankingFor(person: number): string[] {
  const turned = [...IDS.slice(person % IDS.length), ...IDS.slice(0, person % IDS.length)];
  return Math.floor(person / IDS.length) % 2 ? turned : turned.reverse();
}

export function guestNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `Guest ${index + 1}`);
}

/** Everyone submits `rankingFor` her, and the views of the result come back in order. */
export async function finish({ people, host }: Pick<SeatedRoom, "people" | "host">): Promise<View[]> {
  await Promise.all(people.map((person, index) => person.submit(rankingFor(index))));
  await inPhase(host, "result");
  return Promise.all(people.map((person) => inPhase(person, "result")));
}
