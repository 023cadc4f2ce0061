import { DEFAULT_METHOD, EvenhandError, type ListedItem } from "@evenhand/core";
import type { HostMember } from "../member.ts";
import { type Body, ROOM_LIMITS, type SetupChanges } from "../protocol/index.ts";
import { type Draft, type Head, ONLY, type Person, type Write, write } from "../state/records.ts";
import type { Room } from "../state/room.ts";
import { flagsOutside } from "./flags.ts";
import { checkCapacity, seatsFor } from "./guest-list.ts";
import { carryPrediction, checkUniqueIds } from "./items.ts";
import { change, type Decision, invalid, requirePhase, type Turn, writePerson } from "./rule.ts";

export const EMPTY_DRAFT: Draft = { revision: 0, title: "", method: DEFAULT_METHOD, items: [], aside: [] };

function withId<Input extends { id?: string; name: string }>(item: Input): Input & { id: string } {
  return { ...item, id: item.id ?? item.name };
}

function changed<T>(next: T | null | undefined, present: T | undefined): T | undefined {
  return next === null ? undefined : (next ?? present);
}

function revisedDraft(draft: Draft, changes: SetupChanges): Draft {
  const items = changes.items?.map((item) => withId(typeof item === "string" ? { name: item } : item));
  const revised: Draft = {
    revision: draft.revision,
    title: changes.title ?? draft.title,
    method: changes.method ?? draft.method,
    items: items ?? draft.items,
    aside: changes.aside?.map(withId) ?? draft.aside,
    tableSize: changed(changes.tableSize, draft.tableSize),
    crowd: changed(changes.crowd, draft.crowd),
    currency: changed(changes.currency, draft.currency),
    deadline: changed(changes.deadline, draft.deadline),
  };
  checkUniqueIds([...revised.items, ...revised.aside]);
  if (revised.crowd && !revised.tableSize)
    throw invalid("The crowd can predict only for tables. Set a table size.");
  return revised;
}

function carriedPeople(room: Room, from: readonly ListedItem[], to: readonly ListedItem[]): Person[] {
  return room.people().map((person) => ({
    ...person,
    predicted: person.predicted && carryPrediction(person.predicted, { from, to }),
  }));
}

function checkPredictionCount(people: readonly Person[]): void {
  const guesses = people.reduce((sum, { predicted }) => sum + (predicted?.length ?? 0), 0);
  if (guesses > ROOM_LIMITS.predictions) {
    throw invalid(
      `The people have ${guesses} predictions in all. A room holds ${ROOM_LIMITS.predictions} at most.`,
    );
  }
}

function alters(room: Room, { kind, id, value }: Write): boolean {
  return JSON.stringify(room.get(kind, id) ?? null) !== JSON.stringify(value);
}

/** The writes that turn `head` and `draft` into the set-up asked for. None, if the room already has it. */
export function setupWrites(
  { room, member }: Pick<Turn<HostMember>, "room" | "member">,
  changes: SetupChanges,
  { head, draft }: { head: Head; draft: Draft },
): Write[] {
  const list = changes.people;
  if (list && head.access === "open")
    throw invalid("People join this room by its code, so it takes no list of people.");
  const revised = revisedDraft(draft, changes);
  const { items } = revised;
  const people = list
    ? seatsFor(room, list, { items, hostKey: member.key })
    : carriedPeople(room, draft.items, items);
  checkCapacity(people.length, revised.tableSize);
  checkPredictionCount(people);

  const kept = new Set(people.map(({ id }) => id));
  const dropped = room.people().filter(({ id }) => !kept.has(id));
  const hostPerson = list ? people[list.findIndex(({ host }) => host)]?.id : head.hostPerson;
  const writes = [
    write("head", ONLY, { ...head, hostPerson }),
    write("draft", ONLY, revised),
    ...people.map(writePerson),
    ...dropped.map((person) => writePerson({ ...person, removed: true })),
    ...flagsOutside(room, revised),
  ].filter((each) => alters(room, each));
  return writes.length > 0
    ? [...writes, write("draft", ONLY, { ...revised, revision: draft.revision + 1 })]
    : [];
}

export function editSetup(turn: Turn<HostMember>, body: Body<"room:edit">): Decision<object> {
  const { room } = turn;
  requirePhase(room, "setup");
  const writes = setupWrites(turn, body, room);
  // An edit that changes nothing may be the repeat of one whose answer was lost.
  if (writes.length > 0 && (body.setupRevision ?? room.draft.revision) !== room.draft.revision) {
    throw new EvenhandError(
      "setup_changed",
      "The set-up was changed elsewhere. Please look at it again first.",
    );
  }
  return change(...writes);
}
