import type { ParseArgsConfig } from 'node:util';

/** What each file in `commands/` exports as its default. The file's name is the command's name. */
export interface Command {
  /** The arguments, as `--help` shows them. */
  usage: string;
  summary: string;
  options: NonNullable<ParseArgsConfig['options']>;
  /** Throws a `Refusal` for a user's mistake. */
  run(args: CommandArguments): Promise<void> | void;
}

export interface CommandArguments {
  positionals: string[];
  text(option: string): string | undefined;
  /** For an option that may be given several times. */
  texts(option: string): string[];
  flag(option: string): boolean;
}
