import type { PersonView, Progress, View } from "@evenhand/room/protocol";

function withPeople(people: PersonView[], { people: changed = [], removed = [] }: Progress): PersonView[] {
  const byId = new Map(people.map((person) => [person.id, person]));
  for (const person of changed) byId.set(person.id, person);
  for (const id of removed) byId.delete(id);
  return [...byId.values()];
}

export function withProgress(view: View, progress: Progress): View {
  if (progress.version < view.version) return view;
  const { version, counts, dividing, expiresAt, cheats = view.cheats } = progress;
  // A room that has grown stops sending its list, and a stale one would mislead.
  const people = view.people && progress.people && withPeople(view.people, progress);
  return { ...view, version, counts, dividing, expiresAt, cheats, people };
}

/** The server does not send a ranking back to the socket that it came from. */
export function withStoredRanking(
  view: View,
  stored: { fingerprint: string; ranking: string[]; revision: number },
): View {
  const { fingerprint, ranking, revision } = stored;
  if (!view.you || view.fingerprint !== fingerprint || revision < (view.you.revision ?? -1)) return view;
  return { ...view, you: { ...view.you, submitted: true, ranking, revision } };
}
