import { CommanderError, Option as CommanderOption, Command as Program } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { COMMANDS } from "../commands.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import type { Command } from "./command.js";
import { flagOf, type Options, type ValuesOf } from "./option.js";
import { didYouMean } from "./suggest.js";

export interface Invocation {
  readonly command: Command;
  readonly operand: string;
  readonly options: ValuesOf<Options>;
}

const OVERVIEW = `
A domain is a file (JSON, GeoJSON, TopoJSON, WKT, KML, a shapefile, SVG, DXF,
an image, a ROS map or a list of vertices), - for standard input, or a built-in
name. A point is written -2,0 or 0.5+0.5i.

Examples:
  hypath geodesic octagon --from -2,0 --to i
  hypath geodesic hole --all --output hole.svg
  hypath ball punctured-plane --center 1 --radius 2 --radius 4 --output balls.png
  hypath view asterisk:5
  hypath geodesic --help
`;

/** Resolves to nothing if the help or the version was asked for, and has been printed. */
export async function parseArguments(args: readonly string[], terminal: Terminal): Promise<Invocation | undefined> {
  let help = "";
  let invocation: Invocation | undefined;
  const program: Program = new Program("hypath")
    .description("Shortest paths in planar domains under hyperbolic type metrics.")
    .version(manifest.version, "-V, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show the help of a command")
    .addHelpText("after", OVERVIEW)
    .configureHelp({ subcommandTerm: (command) => command.name(), optionTerm: (option) => termOf(option, program) })
    .configureOutput({
      writeOut: (text) => {
        help += text;
      },
      writeErr: () => {},
      getOutHelpWidth: () => Math.min(terminal.streams.stdout.columns || 80, 110),
      getOutHasColors: () => false,
    })
    .exitOverride();
  for (const name of commandsNeeded(args)) {
    const { command } = await COMMANDS[name]();
    declare(program.command(name), command, (parsed) => {
      invocation = parsed;
    });
  }
  try {
    program.parse(args.length ? args : ["--help"], { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageError(error, args[0], program);
    await terminal.print(help);
  }
  return invocation;
}

function termOf({ flags }: CommanderOption, { commands }: Program): string {
  const negated = `--no-${flags.slice(2)}`;
  return commands.some(({ options }) => options.some(({ long }) => long === negated))
    ? `--[no-]${flags.slice(2)}`
    : flags;
}

function commandsNeeded([first = "", second = "--"]: readonly string[]): string[] {
  const name = first === "help" ? second : first;
  if (Object.hasOwn(COMMANDS, name)) return [name];
  const names = Object.keys(COMMANDS);
  if (name === "-V" || name === "--version") return [];
  if (name === "" || name === "help" || name.startsWith("-")) return names;
  throw new UsageError(`there is no command "${name}".${didYouMean(name, names) || " Run `hypath --help`."}`);
}

function declare(program: Program, command: Command, onParsed: (invocation: Invocation) => void): void {
  const { summary, details, operand, examples } = command;
  const readers = Object.entries(command.options).map(([key, option]) => {
    const { short, placeholder, help, group, negatable } = option;
    const flags = `${short ? `-${short}, ` : ""}${flagOf(key)}${placeholder ? ` <${placeholder}>` : ""}`;
    const texts: string[] = [];
    const declared = new CommanderOption(flags, help);
    if (group) declared.helpGroup(`${group}:`);
    program.addOption(declared).on(`option:${declared.name()}`, (text = "") => texts.push(text));
    if (negatable) {
      const negated = new CommanderOption(`--no-${declared.name()}`).hideHelp();
      program.addOption(negated).on(`option:${negated.name()}`, () => texts.push("no"));
    }
    return () => [key, option.read(texts, flagOf(key))];
  });
  program
    .summary(summary)
    .description(`${summary[0].toUpperCase()}${summary.slice(1)}.${details ? `\n\n${details}` : ""}`)
    .argument(operand.optional ? `[${operand.name}]` : `<${operand.name}>`, operand.help)
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  hypath ${example}`).join("\n")}`)
    .action((value = "") => {
      onParsed({ command, operand: value, options: Object.fromEntries(readers.map((read) => read())) });
    });
}

/** commander's message on one line, with a way out. */
function usageError({ message, code }: CommanderError, name: string, program: Program): UsageError {
  const command = program.commands.find((each) => each.name() === name);
  if (command && code === "commander.excessArguments") {
    const fault = `"${command.args[1]}" belongs to no option.`;
    const advice = "Put its option before it, and quote a value that has spaces.";
    return new UsageError(`${fault} ${advice} Run \`hypath ${name} --help\`.`);
  }
  const [cause, suggestion] = message.replace(/^error: /, "").split("\n");
  const wayOut = `Run \`hypath ${command ? `${name} ` : ""}--help\`.`;
  const fault = code === "commander.help" ? "a command is needed" : cause.replace(/\.$/, "");
  return new UsageError(`${fault}. ${suggestion?.slice(1, -1) ?? wayOut}`);
}
