"""Reads config files with parsers that jed does not use: `read.py READER FILE...`.

Prints a JSON list with each file's data, or null where the reader rejects the file. Every single
value is a string that begins with its type.
"""
import configparser, json, os, re, subprocess, sys


def typed(value):
    if isinstance(value, dict):
        return {key: typed(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [typed(inner) for inner in value]
    if isinstance(value, str):
        return "string " + value
    if value is None or isinstance(value, bool):
        return "literal " + json.dumps(value)
    if isinstance(value, (int, float)):
        return "literal %.15g" % value
    return "other " + str(value)


def text_of(path):
    with open(path, encoding="utf-8-sig") as file:
        return file.read()


def output(*command):
    return subprocess.run(command, capture_output=True, check=True).stdout.decode()


def read_json(path):
    text = text_of(path)
    if os.path.basename(path).startswith("tsconfig"):
        for extra in r"//[^\n]*|/\*.*?\*/", r",(?=\s*[]}])":
            text = re.sub(r'("(?:[^"\\]|\\.)*")|' + extra, r"\1", text, flags=re.S)
    return json.loads(text)


def read_yaml(path):
    import yaml

    class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
        def construct_mapping(self, node, deep=False):
            self.flatten_mapping(node)
            return {key.value: self.construct_object(value, True) for key, value in node.value}

    documents = list(yaml.load_all(text_of(path), Loader)) or [None]
    return documents if len(documents) > 1 else documents[0] or {}


def read_toml(path):
    import tomllib

    return tomllib.loads(text_of(path))


def read_configparser(path):
    parser = configparser.RawConfigParser(default_section="\0")
    parser.optionxform = str
    parser.read_string(text_of(path))
    return {name: dict(parser[name]) for name in parser.sections()}


def read_git(path):
    sections = {}
    for entry in output("git", "config", "-z", "--list", "-f", path).split("\0")[:-1]:
        name, _, value = entry.partition("\n")
        section, _, key = name.rpartition(".")
        sections.setdefault(section, {})[key] = value
    return sections


def read_php(path):
    return json.loads(output("php", "-n", "-r", "echo json_encode(parse_ini_file($argv[1]));", path))


def read_bash(path):
    # Sourcing a file runs it, so one that holds more than plain assignments is left out.
    if re.search(r"[`$;&|<>(]", re.sub(r"""#.*|'[^']*'|"(?:[^"\\`$]|\\.)*\"""", "", text_of(path))):
        raise ValueError(path)
    script = 'PATH=; set -ae; . "$0"; unset PATH PWD SHLVL; /usr/bin/env -0 -u _ -u SHLVL'
    entries = output("env", "-i", "bash", "--norc", "-c", script, path).split("\0")[:-1]
    return dict(entry.split("=", 1) for entry in entries)


def attempt(read, path):
    try:
        return typed(read(path))
    except Exception:
        return None


reader, *paths = sys.argv[1:]
if reader == "java":
    lines = output("java", os.path.join(os.path.dirname(__file__), "Read.java"), *paths)
    by_path = dict(zip(paths, lines.splitlines()))
    read = lambda path: json.loads(by_path[path])
else:
    read = globals()["read_" + reader]
print(json.dumps([attempt(read, path) for path in paths]))
