/** A refusal that a person can act on: `code` is for programs, the message names the cause and the fix. */
export class EvenhandError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.name = "EvenhandError";
    this.code = code;
  }
}
