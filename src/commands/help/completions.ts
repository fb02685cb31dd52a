// Shell completions, written from the command table.
import { type Command, firstWordOf, flagsOf } from "../command.ts";

const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
const fishQuote = (text: string): string => `'${text.replace(/[\\']/g, "\\$&")}'`;

const flagWords = (command: Command): string =>
  Object.entries(flagsOf(command)).flatMap(([name, { short }]) =>
    short ? [`--${name}`, `-${short}`] : [`--${name}`]
  ).join(" ");

/** Commands by their first word. A group such as `markers` has several. */
const byFirstWord = (commands: readonly Command[]): [string, Command[]][] => [
  ...Map.groupBy(commands, firstWordOf),
];

const secondWords = (group: readonly Command[]): string[] =>
  group.flatMap(({ name }) => name.split(" ").slice(1));

const summaryOf = (group: readonly Command[]): string =>
  secondWords(group).join(", ") || group[0].summary;

/** The arms of a `case` over "COMMAND SUBCOMMAND" that bash and zsh share. */
function caseArms(commands: readonly Command[]): string {
  const groups = byFirstWord(commands).filter(([, group]) => secondWords(group).length > 0);
  return [
    ...commands.map((command) =>
      `    ${quote(`${command.name} `)}*) flags=${quote(flagWords(command))} ;;`
    ),
    ...groups.map(([word, group]) =>
      `    ${quote(`${word} `)}*) members=${quote(secondWords(group).join(" "))} ;;`
    ),
  ].join("\n");
}

const bash = (commands: readonly Command[]): string =>
  `_jed() {
  local word="\${COMP_WORDS[COMP_CWORD]}" flags= members=
  case "\${COMP_WORDS[*]:1:COMP_CWORD-1} " in
${caseArms(commands)}
  esac
  if (( COMP_CWORD == 1 )); then
    members=${quote(byFirstWord(commands).map(([word]) => word).join(" "))}
  elif [[ $word == -* ]]; then
    members=$flags
  fi
  COMPREPLY=($(compgen -W "$members" -- "$word"))
}
complete -o default -F _jed jed`;

const zsh = (commands: readonly Command[]): string =>
  `#compdef jed
_jed() {
  local flags= members=
  local -a names=(
${
    byFirstWord(commands).map(([word, group]) => `    ${quote(`${word}:${summaryOf(group)}`)}`)
      .join("\n")
  }
  )
  case "\${words[2,CURRENT-1]} " in
${caseArms(commands)}
  esac
  if (( CURRENT == 2 )); then _describe command names
  elif [[ -n $members ]]; then compadd -- \${=members}
  elif [[ $PREFIX == -* ]]; then compadd -- \${=flags}
  else _files
  fi
}
if [[ $funcstack[1] == _jed ]]; then _jed "$@"; else compdef _jed jed; fi`;

function fish(commands: readonly Command[]): string {
  const isIn = (name: string): string => `-n ${fishQuote(`__jed_is ${name}`)}`;
  return [
    `function __jed_is\n  string match -q -- "$argv *" (string join ' ' -- (commandline -opc)[2..] '')\nend`,
    ...byFirstWord(commands).flatMap(([word, group]) => [
      `complete -c jed -f -n __fish_use_subcommand -a ${word} -d ${fishQuote(summaryOf(group))}`,
      ...secondWords(group).map((second) =>
        `complete -c jed -f -n ${
          fishQuote(`__jed_is ${word}; and test (count (commandline -opc)) = 2`)
        } -a ${second}`
      ),
    ]),
    ...commands.flatMap((command) =>
      Object.entries(flagsOf(command)).map(([name, { short, value, summary }]) =>
        `complete -c jed ${isIn(command.name)} -l ${name}${short ? ` -s ${short}` : ""}${
          value ? " -r" : ""
        } -d ${fishQuote(summary)}`
      )
    ),
  ].join("\n");
}

export const COMPLETIONS = { bash, zsh, fish };
