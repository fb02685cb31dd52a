// A walk lists what git lists, on generated trees.
import assert from "node:assert/strict";
import { listFiles } from "../../src/io/walk/list_files.ts";
import fc from "../fast_check.ts";
import { hasProgram, Sandbox } from "../support.ts";

/** For a longer run. */
const SCALE = Number(Deno.env.get("WALK_SCALE") ?? 1);
const FOLDERS = ["a", "b", "Build", "x y", "é", "a.d"];
const FILES = ["f", "g.log", "H.LOG", "f1", "é.c", "#h", "!n", "s ", "[f]", "q?", ".env", "t-]"];
// No `a**`: some versions of git let it cross folders, against git's manual.
const GLOBS = [
  ...[
    "*",
    "**",
    "*.log",
    "*.LOG",
    "build",
    "?",
    "??",
    "f?",
    "?.c",
    "??.c",
    "É*",
    "*.*",
    "a*",
    ".*",
  ],
  ...["[a-f]", "[!a]*", "[^f]", "f[[:digit:]]", "[[:upper:]]*", "*[]]", "t[-x]]", "[f"],
  ...[
    "\\#h",
    "\\!n",
    "s\\ ",
    "\\[f\\]",
    "q\\?",
    "f\\",
    "***",
    "*.*o*",
    "[]t]*",
    "[z-a]",
    "[f-]",
    "[[:no:]]",
    "[\\!]n",
    "[!]",
    "[]",
    "x *",
  ],
];

const folder = fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 }).map((all) => all.join("/"));
const file = fc.tuple(folder, fc.constantFrom(...FILES)).map((parts) =>
  parts.join("/").replace(/^\//, "")
);
const part = fc.oneof(
  ...[FOLDERS, FILES, GLOBS, ["*", "**"]].map((all) => fc.constantFrom(...all)),
);
const pattern = fc.tuple(
  fc.constantFrom("", "", "!"),
  fc.constantFrom("", "", "", "/"),
  fc.oneof(part, fc.array(part, { minLength: 1, maxLength: 3 }).map((all) => all.join("/"))),
  fc.constantFrom("", "", "", "/", "  ", "/ "),
).map((parts) => parts.join(""));
const rules = fc.tuple(
  fc.constantFrom("", "", "\ufeff", "# note\n\n"),
  fc.array(pattern, { maxLength: 5 }),
  fc.constantFrom("\n", "\n", "\r\n"),
).map(([start, lines, end]) => start + lines.join(end));

const tree = fc.record({
  files: fc.array(file, { minLength: 60, maxLength: 60 }),
  ignoreFiles: fc.array(fc.tuple(folder.map((path) => path.split("/")[0]), rules), {
    maxLength: 5,
  }),
  exclude: rules,
  ofUser: rules,
  userPlace: fc.constantFrom("default", "config", "include", "includeIf"),
  ignoresCase: fc.boolean(),
  isLinked: fc.boolean(),
  nested: fc.constantFrom(null, null, "a", "b/a"),
  format: fc.constantFrom("sha1", "sha256"),
  index: fc.constantFrom("--index-version=2", "--index-version=4", "--split-index"),
  start: fc.constantFrom(".", ".", "a", "Build"),
});

const USER_SETUP = {
  default: "mkdir -p ~/.config/git; mv ~/rules ~/.config/git/ignore",
  config: "git config --global core.excludesFile '~/rules'",
  include: "git config --global include.path more; git config -f ~/more core.excludesFile ~/rules",
  includeIf:
    `git config -f ~/more core.excludesFile ~/rules; git config -f ~/no core.excludesFile no
    git config --global 'includeIf.gitdir:~/.path' more; git config --global includeIf.gitdir:/no/.path no`,
};

function plant(box, { files, ignoreFiles, exclude, ofUser, nested, ...how }) {
  for (const path of files) box.write(path, "x");
  for (const [path, text] of ignoreFiles) box.write(`${path}/.gitignore`, text);
  box.write("../rules", ofUser);
  box.write("../exclude", exclude);
  const isOuter = (path) => !nested || !path.startsWith(`${nested}/`);
  const tracked = files.filter(isOuter).slice(0, 12);
  box.write("../tracked", tracked.slice(0, 10).join("\0"));
  box.write("../dropped", tracked.slice(0, 2).join("\0"));
  box.write("../intended", tracked.slice(10).join("\0"));

  const init = `git init -q --template= --object-format=${how.format}`;
  const link = `${init} ../main; git -C ../main -c user.name=t -c user.email=t@example.com \\
    commit -q --allow-empty -m t; git -C ../main worktree add -q ../linked; mv ../linked/.git .`;
  return `${USER_SETUP[how.userPlace]}; ${how.isLinked ? link : init}
    info=$(git rev-parse --git-common-dir)/info; mkdir $info; mv ~/exclude $info
    git config core.ignoreCase ${how.ignoresCase}; git config splitIndex.maxPercentChange 100
    export GIT_LITERAL_PATHSPECS=1; from='--pathspec-file-nul --pathspec-from-file'
    git add -f $from ~/tracked; git update-index ${how.index}
    git rm -qf --cached $from ~/dropped; git add -fN $from ~/intended
    ${nested ? `${init} ${nested}` : ""}; mkdir -p ${how.start}; unset GIT_LITERAL_PATHSPECS`
    .replace(/^\s*;/gm, "");
}

/** Git names a repository inside another, where jed goes on by that one's rules. */
async function listedByGit(box, folder) {
  const listed = await box.ok(`git -C '${folder}' ls-files -zco --exclude-standard`);
  const paths = [];
  for (const name of listed.split("\0").slice(0, -1)) {
    const path = `${folder}/${name}`;
    paths.push(...name.endsWith("/") ? await listedByGit(box, path.slice(0, -1)) : [path]);
  }
  return paths;
}

async function withEnvironment(variables, act) {
  const before = Object.keys(variables).map((name) => [name, Deno.env.get(name)]);
  const set = ([name, value]) => value ? Deno.env.set(name, value) : Deno.env.delete(name);
  Object.entries(variables).forEach(set);
  try {
    return await act();
  } finally {
    before.forEach(set);
  }
}

const withGit = { ignore: !hasProgram("git") };
const isolated = (box) => ({ HOME: box.top, XDG_CONFIG_HOME: "", GIT_CONFIG_NOSYSTEM: "1" });

/** Returns the files that both list. */
async function compare(box, start, describe) {
  const { files } = await withEnvironment(isolated(box), () => listFiles([start]));
  const ours = files.map(({ path }) => path);
  const [odd] = new Set(ours).symmetricDifference(new Set(await listedByGit(box, start)));
  assert.equal(odd, undefined, odd && `${odd} differs: ${JSON.stringify(describe(odd))}`);
  return ours;
}

Deno.test("patterns match as in git", withGit, async () => {
  using box = new Sandbox();
  Object.assign(box.env, isolated(box));
  const trees = fc.sample(fc.noBias(tree), 60 * SCALE);
  for (const [index, { files, ignoreFiles, exclude }] of trees.entries()) {
    for (const path of files.slice(0, 30)) box.write(`${index}/${path}`, "");
    for (const [path, text] of [["", exclude], ...ignoreFiles]) {
      box.write(`${index}/${path}/.gitignore`, text);
    }
  }
  for (const ignoresCase of [false, true]) {
    await box.ok(`git init -q; git config core.ignoreCase ${ignoresCase}`);
    const listed = await compare(box, box.work, (path) => {
      const { exclude, ignoreFiles } = trees[parseInt(path.slice(box.work.length + 1))];
      return { ignoresCase, exclude, ignoreFiles };
    });
    assert.ok(listed.length > trees.length * 10 && listed.length < trees.length * 28);
  }
});

Deno.test("all of git's sources count, in git's order", withGit, async () => {
  let [listed, planted] = [0, 0];
  for (const one of fc.sample(fc.noBias(tree), 16 * SCALE)) {
    using box = new Sandbox();
    Object.assign(box.env, isolated(box));
    await box.ok(plant(box, one));

    // Git lists nothing in an ignored folder, even by name.
    const isIgnored = (await box.sh(`git check-ignore -q --no-index ${one.start}`)).code === 0;
    const start = one.start === "." || isIgnored || one.start === one.nested
      ? box.work
      : box.path(one.start);
    const ours = await compare(box, start, () => ({ ...one, files: undefined }));
    if (start !== box.work) continue;
    listed += ours.length;
    planted += new Set(one.files).size;
  }
  assert.ok(listed > planted * 0.3 && listed < planted * 0.9, `${listed} of ${planted}`);
});
