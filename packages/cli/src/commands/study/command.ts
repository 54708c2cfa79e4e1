import { type Command, Option } from "commander";
import type { Terminal } from "../../terminal/terminal.js";
import { addOutputFlags, repeatable, wholeNumber } from "../flags.js";
import type { StudyFlags } from "./flags.js";
import type * as run from "./run.js";

const outcomeHelp =
  'a number, counts such as 12/400, or JSON such as {"successes":12,"trials":400}';
const contextHelp = "what is known before choosing, as a JSON object or list";
const periodHelp = "a name such as 2026-W03; alternatives are compared within periods";

function addQuestionFlags(command: Command): Command {
  return command
    .option("--among <ids>", "choose only from these, separated by commas; repeatable", repeatable)
    .option("--context <json>", contextHelp);
}

const oneStudy = (): Option =>
  new Option("--name <name>", "the study's name in the store").makeOptionMandatory();
const anyStudy = (): Option => new Option("--name <name>", "copy this study alone");

export function addStudy(program: Command, terminal: Terminal): void {
  const study = program.command("study").description("run a study that is kept in a store");
  function add(
    name: keyof typeof run.actions,
    description: string,
    nameOption = oneStudy(),
  ): Command {
    const command = study
      .command(name)
      .description(description)
      .requiredOption("--store <file-or-url>", "a SQLite file, or a PostgreSQL URL")
      .addOption(nameOption)
      .action(async () => {
        const { actions } = await import("./run.js");
        await actions[name](
          { flags: command.opts<StudyFlags>(), terminal },
          ...(command.args as [string, string]),
        );
      });
    addOutputFlags(command);
    return command;
  }

  add("create", "start a study, and the store if there is none")
    .argument("<study>", "a JSON file of the alternatives and settings; - for standard input")
    .option("--seed <n>", "fixes every random choice, in place of the file's", wholeNumber(0));
  addQuestionFlags(add("ask", "decide what to try next"))
    .option("--period <name>", periodHelp)
    .option("--batch <n>", "make several decisions", wholeNumber(1, 1_000_000))
    .option("--distinct", "no alternative twice in the batch");
  add("tell", "give a decision its outcome")
    .argument("<id>", "the decision's id")
    .argument("<outcome>", outcomeHelp);
  add("fail", "close a decision whose trial gave no outcome, and avoid its like")
    .argument("<id>", "the decision's id")
    .argument("[reason]", "why it failed");
  add("observe", "learn from an outcome that no decision produced")
    .argument("<alternative>", "an id, or a point of the space as JSON")
    .argument("<outcome>", outcomeHelp)
    .option("--context <json>", contextHelp)
    .option("--period <name>", periodHelp)
    .option("--key <key>", "names the observation, so that repeating the command changes nothing");
  add("pending", "list the decisions that await an outcome");
  add("abandon", "give up on a decision's outcome").argument("<id>", "the decision's id");
  add("close-windows", "close every open window now, as at the end of a study");
  addQuestionFlags(add("explain", "show what is believed of each alternative"));
  addQuestionFlags(add("recommend", "name the alternative to settle on now"));
  add("swap", "change the belief or the policy, and keep the data")
    .option("--belief <id-or-file>", "a belief's id, or a JSON file with its options")
    .option("--policy <id-or-file>", "a policy's id, or a JSON file with its options");
  add("export", "write the log that `replay` reads: CSV, or JSON Lines with --json").option(
    "--out <file>",
    "write to this file; a .jsonl name gives JSON Lines",
  );
  add("backup", "copy a store, even while it is in use, into one file", anyStudy()).requiredOption(
    "--out <file>",
    "the SQLite file to write; it may be an earlier backup",
  );
  add(
    "restore",
    "add a backup's studies to a store, and make it if there is none",
    anyStudy(),
  ).argument("<backup>", "a file that `study backup` wrote");
}
