import { Command, CommanderError } from "npm:commander@^15.1.0";

export { Command, CommanderError };

/** Adds a flag that cannot go with some others, which are named as their values are. */
export function addExclusive(command: Command, flags: string, description: string, ...others: string[]): void {
  command.addOption(command.createOption(flags, description).conflicts(others));
}

/** Gathers the values of a flag that may be repeated. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
