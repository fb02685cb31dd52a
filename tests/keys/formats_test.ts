import { edits } from "./support.ts";

edits("the text tells a format that the name does not", "app.conf", [
  ['[a]\nb = "x"\n', ["a.c", "y"], '[a]\nb = "x"\nc = "y"\n'],
  ['[a]\nb = "x"\nd = z\n', ["a.c", "y"], '[a]\nb = "x"\nd = z\nc = y\n'],
  ["# c\nnet:\n  port: 1\n", ["net.port", "2"], "# c\nnet:\n  port: 2\n"],
  ['{\n  "a": 1\n}\n', ["a", "2"], '{\n  "a": 2\n}\n'],
  ["domain-needed\nport=53\n", ["port", "54"], "domain-needed\nport=54\n"],
]);

edits("a name that says INI is believed", "app.ini", [
  ['[a]\nb = "x"\n', ["a.c", "y"], '[a]\nb = "x"\nc = y\n'],
]);
