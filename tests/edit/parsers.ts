// Real parsers, and where Debian keeps real files for them. Each script gets many paths, and prints
// a line for each: a digest of the parse with no comments or positions, or "error".

const eachFile = (command) => [
  "bash",
  "-c",
  `for f; do if out=$(${command} 2>/dev/null); then md5sum <<<"$out"; else echo error; fi; done`,
  "-",
];

const python = (parse) => [
  "python3",
  "-W",
  "ignore",
  "-c",
  `import ast, hashlib, sys, xml.etree.ElementTree as xml
for path in sys.argv[1:]:
    try: print(hashlib.md5(repr(${parse}).encode()).hexdigest())
    except (SyntaxError, ValueError): print("error")`,
];

const ruby = (parse) => [
  "ruby",
  "-W0",
  "-Ku",
  "-rdigest",
  "-rerb",
  "-rripper",
  "-ryaml",
  "-e",
  `def tree(code) = Ripper.sexp(code)&.inspect&.gsub(/\\[\\d+, \\d+\\]/, "")
  ARGV.each do |path|
    parsed = (${parse} rescue nil)
    puts parsed ? Digest::MD5.hexdigest(parsed.inspect) : "error"
  end`,
];

const TYPESCRIPT = "/usr/share/nodejs/typescript/lib/typescript.js";

/** A comment among JSX children is an empty expression, and the blanks there say nothing. */
const typescript = [
  "node",
  "-e",
  `const ts = require("${TYPESCRIPT}");
  const shape = (node) => {
    if (ts.isJsxText(node)) return node.text.replace(/\\s/g, "");
    if (ts.isJsxExpression(node) && !node.expression) return "";
    let inner = ts.isSourceFile(node) ? "" : node.text ?? "";
    ts.forEachChild(node, (child) => void (inner += shape(child)));
    return "(" + node.kind + inner + ")";
  };
  for (const path of process.argv.slice(1)) {
    const file = ts.createSourceFile(path, fs.readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
    const digest = require("crypto").createHash("md5").update(shape(file)).digest("hex");
    console.log(file.parseDiagnostics.length > 0 ? "error" : digest);
  }`,
];

/** `edge` matches a line with one mark of a block comment. Blanking it would change the others. */
export const PARSERS = {
  c: {
    // Directives that would need other files, or hide lines, become pragmas.
    run: eachFile(
      `set -o pipefail; sed -E 's/^\\s*#\\s*(include|if|el|endif|error)/#pragma x\\1/' "$f" |
        cpp -undef -nostdinc -P -dD -w - | tr -s ' \\t\\n' ' '`,
    ),
    needs: "cpp",
    folders: ["/usr/include"],
    names: /\.h$/,
    edge: /\*\//,
  },
  erb: {
    // Only the code and the words of the text count.
    run: ruby(
      `tree(ERB.new(File.read(path), trim_mode: "-").src
        .gsub(/_erbout.<< "((?:[^"\\\\]|\\\\.)*)".freeze/) { $1.gsub(/\\\\n/, " ").split.map { "t(#{_1.sum});" }.join }
        )&.gsub("[:void_stmt], ", "")`,
    ),
    folders: ["/usr/lib/ruby"],
    names: /\.(erb|rhtml)$/,
  },
  fortran: {
    run: eachFile(`gfortran -w -fsyntax-only -fdump-fortran-original  "$f"`),
    needs: "gfortran",
    folders: ["/usr/lib/python3/dist-packages/numpy"],
    names: /\.f(90)?$/,
  },
  javascript: {
    run: typescript,
    file: TYPESCRIPT,
    folders: ["/usr/share/nodejs", "/usr/lib/node_modules"],
    names: /\.js$/,
    edge: /\*\//,
  },
  lua: {
    run: eachFile(`set -o pipefail; luac5.4 -s -o - "$f" | od -An`),
    needs: "luac5.4",
    folders: ["/usr/share/lua"],
    names: /\.lua$/,
    edge: /\]=*\]/,
  },
  perl: {
    run: eachFile(`perl -MO=Deparse "$f"`),
    needs: "perl",
    folders: ["/usr/share/perl"],
    names: /\.pm$/,
    edge: /^=cut/,
  },
  php: {
    run: [
      "php",
      "-r",
      `foreach (array_slice($argv, 1) as $path) try {
        $all = PhpToken::tokenize(file_get_contents($path), TOKEN_PARSE);
        echo md5(implode(" ", array_filter($all, fn($one) => !$one->isIgnorable()))), "\\n";
      } catch (CompileError) { echo "error\\n"; }`,
    ],
    folders: ["/usr/share/php"],
    names: /\.php$/,
    edge: /\*\//,
  },
  python: {
    run: python(`ast.dump(ast.parse(open(path, "rb").read()))`),
    folders: ["/usr/lib/python3.11", "/usr/lib/python3"],
    names: /\.py$/,
  },
  ruby: {
    run: ruby("tree(File.read(path))"),
    folders: ["/usr/lib/ruby"],
    names: /\.rb$/,
    edge: /^=end/,
  },
  shell: {
    run: eachFile(`set -o pipefail; bash --pretty-print -O extglob "$f" | grep .`),
    folders: ["/usr/share", "/usr/lib", "/etc"],
    names: /\.sh$/,
  },
  tsx: { run: typescript, file: TYPESCRIPT, folders: [], names: /\.[jt]sx$/, edge: /\*\// },
  xml: {
    run: python(
      `[(one.tag, one.attrib, (one.text or "").split(), (one.tail or "").split()) for one in xml.parse(path).iter()]`,
    ),
    folders: ["/usr/share"],
    names: /\.(xml|svg)$/,
    edge: /<!--|-->/,
  },
  yaml: {
    run: ruby("YAML.parse_stream(File.read(path)).map { [_1.class, (_1.value if _1.scalar?)] }"),
    folders: ["/usr/share", "/usr/lib"],
    names: /\.ya?ml$/,
  },
};
