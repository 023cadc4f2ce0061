import type { RoundView, SetupView } from "@evenhand/client";
import { formatDateTime } from "../ui/format.ts";

export interface Message {
  subject: string;
  text: string;
}

function message(subject: string, paragraphs: (string | undefined)[]): Message {
  return { subject, text: paragraphs.filter(Boolean).join("\n\n") };
}

function deadlineWords({ deadline }: SetupView): string | undefined {
  return deadline && `Please submit your ranking by ${formatDateTime(deadline)}.`;
}

/** With a `name`, the link is that person's own. */
export function invitationMessage(setup: SetupView, link: string, name?: string): Message {
  return message(`Your invitation: ${setup.title}`, [
    name ? `Dear ${name},` : "Hello,",
    `We are using Evenhand to share out the things in “${setup.title}”. You can look through the list, and ` +
      "then rank your favourites. Neither I nor the others will see your ranking.",
    name ? "This link is for you alone, so please do not pass it on:" : "You can join here:",
    link,
    deadlineWords(setup),
    "It works on a phone or a computer, and there is nothing to install.",
  ]);
}

/** For people who already have a seat. The link holds no secret, so it can go to a group chat. */
export function newsMessage({ setup, phase }: RoundView, link: string): Message {
  const [subject, news] =
    phase === "result"
      ? ["The result", `The things in “${setup.title}” have been divided.`]
      : ["Ranking is open", `The list for “${setup.title}” is final, and you can now rank your favourites.`];
  return message(`${subject}: ${setup.title}`, [
    news,
    "Open this on the device that you used before. If you have not been in yet, use your own invitation instead.",
    link,
    phase === "ranking" ? deadlineWords(setup) : undefined,
  ]);
}

/** Mail programs want CRLF, and read a plus sign as itself, which rules out `URLSearchParams`. */
export function mailLink({ subject, text }: Message): string {
  const encode = (words: string): string => encodeURIComponent(words.replace(/\p{Cs}/gu, "\ufffd"));
  return `mailto:?subject=${encode(subject)}&body=${encode(text.replace(/\r?\n/g, "\r\n"))}`;
}
