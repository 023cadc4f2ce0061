/** An amount with the room's currency label: a sign goes before it ("€1,250"), letters after ("1,250 kr"). */
export function formatMoney(amount: number, currency = ""): string {
  const digits = Number.isInteger(amount) ? 0 : 2;
  const number = amount.toLocaleString(undefined, {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  if (currency === "") return number;
  return /\p{Sc}$/u.test(currency) ? currency + number : `${number}\u00a0${currency}`;
}

/** The month is a word, because 03/04 means different days to heirs in different countries. */
export function formatDate(time: string | number): string {
  return new Date(time).toLocaleDateString("en-GB", { dateStyle: "long" });
}

/** In the reader's time zone, which it names. */
export function formatDateTime(time: string | number): string {
  const clock = new Date(time).toLocaleTimeString(undefined, {
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
  });
  return `${formatDate(time)} at ${clock}`;
}

/** "1 item", "1,200 items". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

const ORDINAL_RULES = new Intl.PluralRules("en", { type: "ordinal" });
const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

/** "1st", "12th", "23rd". */
export function ordinal(position: number): string {
  return `${position}${ORDINAL_ENDINGS[ORDINAL_RULES.select(position)] ?? "th"}`;
}

/** "Ann, Ben and Cleo". Past `most` names, the rest are counted. */
export function formatList(names: readonly string[], most = Number.POSITIVE_INFINITY): string {
  const shown =
    names.length > most + 1 ? [...names.slice(0, most), plural(names.length - most, "other")] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}
