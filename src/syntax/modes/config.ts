// Configuration and data formats, and plain text.
import type { LexerRule, ModeDefinition } from "../mode.ts";
import {
  DOUBLE,
  ESCAPE,
  escaped,
  family,
  HASH,
  HASH_AFTER_SPACE,
  heredoc,
  literal,
  mode,
  r,
  raw,
  toLineEnd,
  TWO_SPACES,
} from "./forms.ts";

/** In YAML a quote or bracket is special only where a value begins. */
const atValue = (opener: string, after: string): string =>
  r`${opener}(?<=(?:${after}|[!&]\S+\s)\s*${opener})`;
const BLOCK_VALUE = r`^|^[ ?-]*[?-]\s|:\s`;

const yamlStrings = (after: string): LexerRule[] => [
  raw(atValue('"', after), '"', { skip: ESCAPE }),
  raw(atValue("'", after), "'(?!')", { skip: "''" }),
];

const WHOLE_LINE = { lineComment: "#", rules: [toLineEnd(r`^\s*#`)] };
const INI_RULES = [toLineEnd(r`^\s*[#;]`), literal('"[^"]*"')];

/** Text whose type nothing gives away. It has no comment style. */
export const UNKNOWN_MODE = "plain";

export const CONFIG_MODES: ModeDefinition[] = [
  mode("text", "*.txt *.text", { lineComment: "#", rules: [], indent: { copies: true } }),
  mode(UNKNOWN_MODE, "", { rules: [], indent: { copies: true } }),
  ...family({ rules: [] }, { csv: "*.csv *.tsv", diff: "*.diff *.patch", log: "*.log" }),
  mode("yaml", "*.yaml *.yml *.cff .clang-format .clang-tidy .yamllint .condarc pnpm-lock.yaml", {
    lineComment: "#",
    rules: [
      HASH_AFTER_SPACE,
      heredoc(
        r`[|>](?=[-+\d]*\s*(?:#.*)?$)(?<=^([ -]*)[^ -].*: +[|>])[-+\d]*`,
        r`^(?! {$w1} |\s*$)`,
      ),
      heredoc(r`[|>](?=[-+\d]*\s*(?:#.*)?$)(?<=^( *)- +[|>])[-+\d]*`, r`^(?! {$w1} |\s*$)`),
      ...yamlStrings(BLOCK_VALUE),
      {
        kind: "code",
        begin: atValue("[[{]", BLOCK_VALUE),
        end: r`[\]}]`,
        nest: "[[{]",
        rules: [HASH_AFTER_SPACE, ...yamlStrings("^|[[{,:]")],
      },
    ],
    firstLine: "^%YAML|^#cloud-config",
    properties: TWO_SPACES,
  }),
  mode("toml", "*.toml Cargo.lock Pipfile poetry.lock uv.lock", {
    lineComment: "#",
    rules: [HASH, escaped('"""'), raw("'''"), DOUBLE, literal("'[^']*'")],
  }),
  mode("ini", "*.ini *.inf", { lineComment: ";", otherLineComment: "#", rules: INI_RULES }),
  ...family({ lineComment: "#", otherLineComment: ";", rules: INI_RULES }, {
    conf:
      "*.conf *.cfg *.cnf *.repo .npmrc .pylintrc pylintrc .flake8 .coveragerc .pypirc .aws/config .aws/credentials",
    gitconfig: "*.gitconfig .gitmodules .git/config git/config",
    editorconfig: ".editorconfig",
    systemd:
      "*.service *.socket *.timer *.mount *.target *.path *.slice *.network *.netdev *.container",
    desktop: "*.desktop",
  }),
  mode("properties", "*.properties", {
    lineComment: "#",
    otherLineComment: "!",
    rules: [toLineEnd(r`^\s*[#!]`)],
  }),
  mode(
    "dockerfile",
    "Dockerfile Dockerfile.* *.dockerfile Containerfile Containerfile.* Earthfile",
    WHOLE_LINE,
    { aliases: "docker" },
  ),
  ...family({ lineComment: "#", rules: [HASH_AFTER_SPACE, DOUBLE] }, {
    dotenv: "*.env .env.* .flaskenv os-release",
    just: "justfile .justfile *.just",
    meson: "meson.build meson.options meson_options.txt",
    ninja: "*.ninja",
    kconfig: "Kconfig Kconfig.* *_defconfig",
    bitbake: "*.bbappend *.bbclass",
    qmake: "*.pro *.pri",
    gnuplot: "*.gnuplot *.gp",
    gettext: "*.po *.pot",
    turtle: "*.ttl *.n3",
    sparql: "*.rq *.sparql",
    hocon: "*.hocon",
    d2: "*.d2",
    robot: "*.robot",
    http: "*.http *.hurl",
    requirements: "requirements*.txt constraints*.txt requirements.in",
    tmux: ".tmux.conf tmux.conf",
    haproxy: "haproxy.cfg",
    varnish: "*.vcl",
    doxygen: "Doxyfile",
    udev: "*.rules",
  }),
  ...family(WHOLE_LINE, {
    gitignore: "*.gitignore .*ignore .ignore info/exclude",
    gitattributes: ".gitattributes .mailmap CODEOWNERS",
    "git-commit": "COMMIT_EDITMSG MERGE_MSG TAG_EDITMSG git-rebase-todo",
    "ssh-config": "ssh_config sshd_config .ssh/config authorized_keys known_hosts sshd_config.d/*",
    apache: ".htaccess httpd.conf apache2.conf",
    crontab: "crontab *.cron *.crontab cron.d/*",
    hosts: "hosts hosts.allow hosts.deny",
    fstab: "fstab crypttab exports",
    sudoers: "sudoers sudoers.d/*",
    pam: "pam.d/*",
    "apt-sources": "*.list *.sources",
    debian: "debian/control",
    "rpm-spec": "*.spec",
    readline: ".inputrc inputrc",
    gherkin: "*.feature",
    procfile: "Procfile",
    robots: "robots.txt",
    "tool-config":
      ".tool-versions .browserslistrc .bazelrc .curlrc .wgetrc .yarnrc .nanorc .screenrc .shellcheckrc MANIFEST.in",
  }),
  mode("xresources", ".Xresources .Xdefaults", { lineComment: "!", rules: [toLineEnd(r`^\s*!`)] }),
];
