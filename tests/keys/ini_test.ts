import { edits, reads } from "./support.ts";

reads("a.ini", 'top = 1\n[a]\nk = "x y" ; c\nc = #fff\nm: p\n  q\n[a.b]\nd.e = 2\n', {
  top: "1",
  "a.k": "x y",
  "a.c": "#fff",
  "a.m": "p\nq",
  "a.b.d.e": "2",
  "a.b": "[a.b]\nd.e = 2",
  k: null,
});

edits("values", "a.ini", [
  ["[a]\nk = 1 ; c\n", ["a.k", "2"], "[a]\nk = 2 ; c\n"],
  ['[a]\nk = "x"\n', ["a.k", "p ; q"], '[a]\nk = "p ; q"\n'],
  ["[a]\nk =\n", ["a.k", "2"], "[a]\nk = 2\n"],
  ["[a]\nk = ; c\n", ["a.k", "2"], "[a]\nk = 2 ; c\n"],
  ["[a]\nk = 1\n", ["a.k", "p\n[b]"], /cannot hold a line end/],
  ["[a]\nk = 1\n", ["a.k", "p ; q"], /--raw/],
  ["[a]\nk = 1\n", ["a.k", "p ; q", "raw"], "[a]\nk = p ; q\n"],
  ["[a]\nk = 1\n", ["a.k", "1\nj = 2", "raw"], /other keys/],
  ["[a]\nk = 1\n  j = 2\n", ["a.k", "3"], "[a]\nk = 3\n  j = 2\n"],
  ["[a]\nk = 1\n[b\n", ["a.k", "2"], /does not parse as INI at line 3/],
]);

edits("new keys", "a.ini", [
  ["[a]\nk=1\n\n; c\n[b]\n", ["a.n", "2"], "[a]\nk=1\nn=2\n\n; c\n[b]\n"],
  ["[a]\n  long  = 1\n", ["a.n", "2"], "[a]\n  long  = 1\n  n     = 2\n"],
  ["[a]\n; n is x\n;n = 1\nk = 1\n", ["a.n", "2"], "[a]\n; n is x\n;n = 1\nn = 2\nk = 1\n"],
  ["[a]\nk = 1\n;[b]\n;n = 1\n", ["a.n", "2"], "[a]\nk = 1\nn = 2\n;[b]\n;n = 1\n"],
  ["[a]\nk = 1", ["b.c.n", "2"], "[a]\nk = 1\n\n[b.c]\nn = 2"],
  ["[a]\nx.y = 1\n", ["a.x.z", "2"], "[a]\nx.y = 1\nx.z = 2\n"],
  ["[a]\nk = 1\n", ['a."x.z"', "2"], "[a]\nk = 1\nx.z = 2\n"],
  ["", ["a.k", "1"], "[a]\nk = 1\n"],
  ["[a]\nk = 1\n", ["k", "2"], /name its section too, as in 'a.k'/],

  ["[a]\nk = 1\n", ["a.K", "2"], /spells it 'k'/],
  ["[a]\nk = 1\n", ["A.k", "2"], /spells it 'a'/],
  ["[a]\nk = 1\n", ["a", "2"], /is a section/],
  ["[a]\n", ["a.x=y", "2"], /no key named/],
  ["[a]\n", ["b\nc.k", "2"], /no section named/],
]);

edits("repeats and removal", "a.ini", [
  ["[a]\nk = 1\nk = 2\n", ["a.k", "3"], /repeated, on lines 2, 3.*a\.k\[0\]/],
  ["[a]\nk = 1\nk = 2\n", ["a.k[1]", "3"], "[a]\nk = 1\nk = 3\n"],
  ["[a]\nk = 1\nj = 1\nk = 2", ["a.k"], "[a]\nj = 1"],
  ["[a]\nk = 1\nk = 2\n", ["a.k[0]"], /second run/],
  ["[p]\nk = 1\n[p]\nk = 2\n", ["p.n", "3"], /section is repeated/],
  ["[p]\nk = 1\n[p]\nk = 2\n", ["p[0].n", "3"], "[p]\nk = 1\nn = 3\n[p]\nk = 2\n"],
  ["[p]\nk = 1\n[p]\nk = 2\n", ["p[1]"], "[p]\nk = 1\n"],
  ["[p]\nk = 1\n[p]\nk = 2\n", ["p[0]"], /second run/],
  ["[a]\nk = 1\n\n[b]\nk = 1\n", ["a"], "[b]\nk = 1\n"],
]);

edits("continuation lines show that configparser reads it", "a.ini", [
  ["[a]\nk = p\n  q\n", ["a.n", "r\ns"], "[a]\nk = p\n  q\nn = r\n  s\n"],
  ["[a]\nk = p\n  q\n", ["a.k", "r ; s"], "[a]\nk = r ; s\n"],
]);

edits("continuation lines", "setup.cfg", [
  ["[o]\nr =\n\ta>=1\n\n\tb = 2\nk = 1\n", ["o.r", "\nc\nd"], "[o]\nr =\n\tc\n\td\nk = 1\n"],
  ["[o]\nr =\n  a\n# c\n  b\nk = 1\n", ["o.r"], "[o]\nk = 1\n"],
  ["[o]\nr =\n  a\n", ["o.K", "p ; q\nr"], "[o]\nr =\n  a\nK = p ; q\n  r\n"],
  ["[o]\nName: a\n", ["o.name", '"b"'], '[o]\nName: "b"\n'],
  ["[o]\nk = 1\n", ["o.k", "a\n#b"], /comment's mark/],
]);

edits("git's rules", ".gitconfig", [
  ["[User]\n\tName = a # c\n", ["user.name", 'b "c" #'], '[User]\n\tName = "b \\"c\\" #" # c\n'],
  ["[core]\n\tbare\n", ["core.bare", "false"], "[core]\n\tbare = false\n"],
  ["", ["url.https://a.b/.insteadOf", "x"], '[url "https://a.b/"]\n\tinsteadOf = x\n'],
  ['[r "A"]\n\tu = 1\n', ["r.a.u", "2"], '[r "A"]\n\tu = 1\n\n[r "a"]\n\tu = 2\n'],
  ["[a]\n\tk = p \\\n q\n", ["a.k", "r\n"], "[a]\n\tk = r\\n\n"],
  ["[a]\n", ["a.b_c", "1"], /no key named/],
  ["", ["k", "1"], /name its section/],
]);

edits("systemd's rules", "a.service", [
  ["[S]\nE=a \\\n# c\n  b\nK=1\n", ["S.E", 'c "d" # e'], '[S]\nE=c "d" # e\nK=1\n'],
  ["[S]\nE=a\nK=1\n", ["S.E[1]", "b"], "[S]\nE=a\nE=b\nK=1\n"],
  ["[S]\nE=a\n", ["S.E", "b\\"], /backslash/],
]);

edits("locales and escapes", "a.desktop", [
  [
    "[Desktop Entry]\nName=a\n",
    ["Desktop Entry.Name[de]", " b"],
    "[Desktop Entry]\nName=a\nName[de]=\\sb\n",
  ],
]);

const PHP = "[PHP]\nlimit = 1M\n[Date]\n;date.timezone =\n[opcache]\n";
edits("a key is found in any section", "php.ini", [
  [PHP, ["limit", "2M"], PHP.replace("1M", "2M")],
  [PHP, ["PHP.limit", "a;${b}"], PHP.replace("1M", '"a;\\${b}"')],
  [PHP, ["limit", "E_ALL & ~E_NOTICE"], PHP.replace("1M", "E_ALL & ~E_NOTICE")],
  [PHP, ["date.timezone", "UTC"], PHP.replace("=\n", "=\ndate.timezone = UTC\n")],
  [PHP, ["opcache.jit", "1"], `${PHP}opcache.jit = 1\n`],
  ["extension=a\nextension=b\n", ["extension", "c"], /repeated/],
]);

edits("MySQL's rules", "my.cnf", [
  [
    "[d]\nmax-x = 1 # c\n!includedir /x\n",
    ["d.max_x", "a#b"],
    '[d]\nmax-x = "a#b" # c\n!includedir /x\n',
  ],
  ["[d]\nskip-x\n", ["d.skip-x"], "[d]\n"],
  ["[d]\nk = 1\n", ["d.skip-x", "", "raw"], "[d]\nk = 1\nskip-x =\n"],
]);

edits("PostgreSQL's rules", "postgresql.conf", [
  [
    "#l = 'x'\t# c\nport = 1\t# c\n",
    ["l", "it's *"],
    "#l = 'x'\t# c\nl = 'it''s *'\nport = 1\t# c\n",
  ],
  ["port = 1\nPort = 2\t# c\n", ["port", "3"], "port = 1\nPort = 3\t# c\n"],
]);

edits("no sections", "sysctl.conf", [["", ["net.ipv4.x", "1"], "net.ipv4.x = 1\n"]]);
edits("no sections", ".npmrc", [["a=1\n", ["//r.org/:_t", "a;b"], 'a=1\n//r.org/:_t="a;b"\n']]);
edits("globs as sections", ".editorconfig", [
  ["[*.[ch]]\nk = 1\n", ["*.[ch].k", "2"], "[*.[ch]]\nk = 2\n"],
  ["[*]\nk = 1\n", ["*.md.k", "2"], "[*]\nk = 1\n\n[*.md]\nk = 2\n"],
]);
