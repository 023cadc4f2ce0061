import { randomBytes } from "node:crypto";
import type { Member, Room, Turn } from "@evenhand/room";
import type { Services } from "../services.ts";
import type { Session } from "./session.ts";

/** What the handler of one request works with. */
export interface Call extends Services {
  session: Session;
}

export function randomKey(): string {
  return randomBytes(16).toString("hex");
}

export function turnOf<Who extends Member>({ config }: Services, room: Room, member: Who): Turn<Who> {
  return { room, member, now: Date.now(), randomKey, reissueNoticeMs: config.reissueNoticeMs };
}
