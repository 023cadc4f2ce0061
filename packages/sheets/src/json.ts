import { decodeText, lineAt } from "./decode.ts";
import { FILE_LIMITS, tooLarge, unreadable } from "./limits.ts";

/** Measured on the text, because parsing megabytes of brackets would take the memory that the bound saves. */
function checkDepth(text: string): void {
  let [depth, inString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > FILE_LIMITS.jsonDepth) {
      throw tooLarge(
        `Line ${lineAt(text, at)}: the JSON nests more than ${FILE_LIMITS.jsonDepth} levels deep.`,
      );
    }
  }
}

/** A JSON file in any encoding that an editor saves, within the bounds on size and nesting. */
export function readJson(bytes: Uint8Array): { json: unknown; warnings: string[] } {
  const { text, warnings } = decodeText(bytes);
  if (text.trim() === "") throw unreadable("The file is empty.");
  checkDepth(text);
  try {
    return { json: JSON.parse(text), warnings };
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const place = position ? `Line ${lineAt(text, Number(position))}` : "The file";
    throw unreadable(
      `${place} is not valid JSON (${message}). Look for a missing quote or bracket, a comment, or a comma too many.`,
    );
  }
}
