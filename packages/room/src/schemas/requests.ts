import { z } from "zod";
import { type Body, type RequestName, TEXT_LIMITS } from "../protocol/index.ts";
import { invalid } from "../rules/rule.ts";
import { code, flag, itemId, newSecret, personName, ranking, secret, text, whole } from "./fields.ts";
import { items, setupChanges, title } from "./setup.ts";

const LONGEST_COUNTDOWN_SECONDS = 24 * 60 * 60;

const round = whole(1).optional();
const person = whole(0);

const SCHEMAS: { [Name in RequestName]: z.ZodType<Body<Name>> } = {
  "room:create": z.object({
    ...setupChanges,
    title,
    items,
    kind: z.enum(["estate", "class"], 'must be "estate" or "class"').optional(),
    requestId: newSecret.optional(),
    password: secret.optional(),
  }),
  "room:peek": z.object({ code, invite: secret.optional() }),
  "room:join": z.object({
    code,
    key: newSecret.optional(),
    invite: secret.optional(),
    name: personName.optional(),
    demo: flag.optional(),
    hostKey: secret.optional(),
  }),
  "room:setup": z.object({ round }),
  "room:round": z.object({ round, table: whole(0).optional() }),
  "room:receipt": z.object({ round }),
  "room:edit": z.object({ ...setupChanges, setupRevision: whole(0).optional() }),
  "room:open": z.object({ round }),
  "room:close": z.object({ round }),
  "room:lock": z.object({ locked: flag }),
  "room:countdown": z.object({ round, seconds: whole(1, LONGEST_COUNTDOWN_SECONDS).nullable() }),
  "room:extend": z.object({}),
  "room:delete": z.object({}),
  "round:next": z.object({ ...setupChanges, round: whole(1), withdraw: flag.optional() }),
  "person:rename": z.object({ person, name: personName }),
  "person:remove": z.object({ person }),
  "seat:reissue": z.object({ person }),
  "seat:cancel": z.object({ person: person.optional() }),
  "ranking:submit": z.object({ fingerprint: secret, ranking, revision: whole(0).optional() }),
  "item:flag": z.object({
    item: itemId,
    about: z.enum(["item", "value"], 'must be "item" or "value"'),
    note: text(TEXT_LIMITS.note).optional(),
  }),
  "item:unflag": z.object({ item: itemId, person: person.optional() }),
  "class:cheat": z.object({ ranking }),
  "class:charts": z.object({ round }),
};

export const REQUEST_NAMES = Object.keys(SCHEMAS) as readonly RequestName[];

export function isRequestName(name: unknown): name is RequestName {
  return typeof name === "string" && Object.hasOwn(SCHEMAS, name);
}

/** Drops unknown fields. A refusal names the field, and never repeats what was sent. */
export function parseBody<Name extends RequestName>(name: Name, body: unknown): Body<Name> {
  const parsed = SCHEMAS[name].safeParse(body ?? {});
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  if (!issue?.path.length) throw invalid(`${name} takes one object.`);
  throw invalid(`${z.core.toDotPath(issue.path)} ${issue.message}.`);
}
