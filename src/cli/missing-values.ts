// A flag whose value was forgotten would swallow the next flag, and `--origin --check` would rewrite the files.

import type { Command } from "./commander.ts";
import { InputError } from "../input-error.ts";
import { describeSource } from "../sources/source.ts";

/** `--`, or a dash and a letter, even a dash that a word processor has lengthened. Not `-` alone, nor a number. */
const FLAG_LIKE = /^(?:--|[-–—]+\p{L})/u;

/** Throws an InputError if a flag that takes a value is followed by another flag. */
export function refuseMissingValues(program: Command, args: readonly string[]): void {
  let command = program;
  for (let i = 0; i < args.length && args[i] !== "--"; i++) {
    const word = args[i];
    command = command.commands.find((each) => each.name() === word) ?? command;
    if (!command.options.some(({ long, short, required }) => required && [long, short].includes(word))) continue;
    const value = args[++i];
    if (value === undefined || !FLAG_LIKE.test(value)) continue;
    const shown = describeSource(value);
    throw new InputError(
      `${word} needs a value, but is followed by ${shown}, which looks like a flag. ` +
        `If that is the value that you mean, write ${word}=${shown}`,
    );
  }
}
