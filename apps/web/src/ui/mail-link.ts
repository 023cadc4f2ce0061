export interface Message {
  subject: string;
  text: string;
}

/** Mail programs want CRLF, and read a plus sign as itself, which rules out `URLSearchParams`. */
export function mailLink({ subject, text }: Message): string {
  const encode = (words: string): string => encodeURIComponent(words.replace(/\p{Cs}/gu, "\ufffd"));
  return `mailto:?subject=${encode(subject)}&body=${encode(text.replace(/\r?\n/g, "\r\n"))}`;
}
