import { edits, reads } from "./support.ts";

reads(".env", "A='x\ny' # c\nB = p q # c\nexport C=\"a\\\"\"'b'\nD=C:\\dir\nE=1\nE=$E\n", {
  A: "x\ny",
  B: "p q",
  C: 'a"b',
  D: "C:\\dir",
  E: "$E",
});

edits("a shell reads the value back", ".env", [
  ["A=1 # c\n", ["A", "x $y"], "A='x $y' # c\n"],
  ['A="1"\n', ["A", "x y"], 'A="x y"\n'],
  ['A="1"\n', ["A", "`x`"], "A='`x`'\n"],
  ["A='1'\n", ["A", "it's $x"], 'A="it\'s \\$x"\n'],
  ["A=$x\n", ["A", "$x"], "A='$x'\n"],
  ["A=1\n", ["A", '"$x/y"', "raw"], 'A="$x/y"\n'],
  ["A= # c\n", ["A", "~"], "A='~' # c\n"],
  ["A=1\nA=2\n", ["A", "3"], "A=1\nA=3\n"],
  ["A=1\nB='\nA=2\n'\nA=3\n", ["A"], "B='\nA=2\n'\n"],
  ["# B=1\nexport A=1\n", ["B", ""], "# B=1\nexport B=\nexport A=1\n"],
  ["A=1\n", ["B C", "1"], /no key named/],
  ["A='1\n", ["A", "1"], /line 1.*open quote/],
]);

edits("only a script of assignments has keys", "a.sh", [
  ["A=`x -y`\nB=1\n", ["B", "2"], "A=`x -y`\nB=2\n"],
  ["A=1 make\n", ["A", "2"], /does not parse/],
  ["A=1; B=2\n", ["A", "2"], /does not parse/],
]);

reads("a.properties", "a.b = x\\\n  y\nl[0]:\\u00e9 \nk\\ 2 v # w\nalone\n", {
  "a.b": "xy",
  '"a.b"': "xy",
  "l[0]": "é ",
  "k 2": "v # w",
  alone: "",
});

edits("Java reads the value back", "a.properties", [
  ["a = x\\\n  y\nb=1\n", ["a", " é\n\\"], "a = \\ \\u00E9\\n\\\\\nb=1\n"],
  ["a=ж\n", ["b", "я"], "a=ж\nb=я\n"],
  ["a 1\n", ["a", "=x"], "a \\=x\n"],
  ["a: 1\n", ["#b c", "http://x"], "a: 1\n\\#b\\ c: http://x\n"],
  ["a\n", ["a", "1"], "a=1\n"],
  ["a=1\na=2\n", ["a", "3"], "a=1\na=3\n"],
  ["a=\\u12\n", ["a", "3"], /line 1.*bad escape/],
]);

const SSHD =
  "# Banner text goes here\n#Banner none\nPort 22\n\n# c\nMatch User a\n  PermitTTY no\n";
edits("OpenSSH's rules", "sshd_config", [
  [SSHD, ["port", "23"], SSHD.replace("22", "23")],
  [SSHD, ["Port[1]", "23"], SSHD.replace("22", "22\nPort 23")],
  [SSHD, ["Banner", "/a b"], SSHD.replace("none", 'none\nBanner "/a b"')],
  [SSHD, ["PermitTTY", "yes"], SSHD.replace("22", "22\nPermitTTY yes")],
  [SSHD, ["PermitTTY"], SSHD],
  [SSHD, ["Match User a.permittty", "yes"], SSHD.replace("TTY no", "TTY yes")],
  [SSHD, ["Match User b.c.PermitTTY", "no"], `${SSHD}\nMatch User b.c\n  PermitTTY no\n`],
  [SSHD, ["Match", "User b"], /no key named/],
  [SSHD, ["Port", "1\nX y"], /line end/],
  [SSHD, ["Port", ""], /be empty/],
  ["Match all\n", ["Port", "1"], "Port 1\nMatch all\n"],
  ["UsePAM=no # c\nusepam no\n", ["UsePAM", "yes"], "UsePAM=yes # c\nusepam no\n"],
  ["Port 1\nPort 2\n", ["Port", "3"], /repeated/],
]);

edits("a new host goes above the one for all", ".ssh/config", [
  ["Host *\n  User a\n", ["Host b.User", "c"], "Host b\n  User c\n\nHost *\n  User a\n"],
]);

edits("the lines tell the dialect", "a.conf", [
  ["port 1\n# bind ::1\n", ["bind", "a b"], "port 1\n# bind ::1\nbind a b\n"],
  ["a 1\nb 1\nc\t1\n", ["d", ""], 'a 1\nb 1\nc\t1\nd ""\n'],
  ["a 1\n", ["a", "p q", "string"], 'a "p q"\n'],
  ["Port 1\n", ["port", "2"], /spells it 'Port'/],
  ["#A=1\n", ["A", "p q"], "#A=1\nA='p q'\n"],
  ["#a=1\n", ["a", "2"], "#a=1\na=2\n"],
  ["a.b = 1\n", ["c.d", "2"], "a.b = 1\nc.d = 2\n"],
  ["A=1\n", ["A", "p q"], "A='p q'\n"],
  ["[a]\nk = 1\n", ["a.k", "2"], "[a]\nk = 2\n"],
  ["http {\n  gzip on;\n}\n", ["gzip", "off"], /no format whose keys/],
]);
