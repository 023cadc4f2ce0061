import type { SetupView } from "@evenhand/client";
import { formatDateTime } from "../ui/format.ts";

export interface Message {
  subject: string;
  text: string;
}

/** A message that is ready to send. With a `name`, the link is that person's own. */
export function invitationMessage(setup: SetupView, link: string, name?: string): Message {
  const paragraphs = [
    name ? `Dear ${name},` : "Hello,",
    `We are using Evenhand to share out the things in “${setup.title}”. You can look through the list, and ` +
      "then put your favourites in order. Neither I nor the others will see your order.",
    name ? "This link is for you alone, so please do not pass it on:" : "You can join here:",
    link,
    setup.deadline && `Please send your order by ${formatDateTime(setup.deadline)}.`,
    "It works on a phone or a computer, and there is nothing to install.",
  ];
  return { subject: `Your invitation: ${setup.title}`, text: paragraphs.filter(Boolean).join("\n\n") };
}

/** Mail programs want CRLF, and read a plus sign as itself, which rules out `URLSearchParams`. */
export function mailLink({ subject, text }: Message): string {
  const encode = (words: string): string => encodeURIComponent(words.replace(/\p{Cs}/gu, "\ufffd"));
  return `mailto:?subject=${encode(subject)}&body=${encode(text.replace(/\r?\n/g, "\r\n"))}`;
}
