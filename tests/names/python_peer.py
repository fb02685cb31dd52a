"""Reads paths on stdin, and prints what `ast` finds in each file as a line of JSON."""
import ast
import json
import sys
import tokenize
import warnings

warnings.simplefilter("ignore")
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


def things(node, path, lines):
    for child in ast.iter_child_nodes(node):
        if isinstance(child, DEFINITIONS):
            first = min(part.lineno for part in [child, *child.decorator_list])
            while child.decorator_list and not lines[first - 1].lstrip().startswith("@"):
                first -= 1
            yield [".".join([*path, child.name]), first, child.end_lineno]
            yield from things(child, [*path, child.name], lines)
        elif type(child).__name__ == "TypeAlias":
            yield [".".join([*path, child.name.id]), child.lineno, child.end_lineno]
        elif not isinstance(child, ast.expr):
            yield from things(child, path, lines)


for name in sys.stdin.read().splitlines():
    try:
        with tokenize.open(name) as file:
            source = file.read()
        print(json.dumps(list(things(ast.parse(source), [], source.split("\n")))))
    except (SyntaxError, ValueError, RecursionError):
        print("null")
