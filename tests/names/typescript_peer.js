// Reads paths on stdin, and prints what the TypeScript compiler finds in each as a line of JSON.
import ts from "npm:typescript@5.9.3";

const isFunction = (node) => ts.isArrowFunction(node) || ts.isFunctionExpression(node);

function nameOf(name) {
  if (ts.isComputedPropertyName(name)) return name.getText();
  if (ts.isStringLiteral(name)) return name.getText().slice(1, -1);
  const text = name.getText();
  if (!/^[\p{ID_Continue}$#.]+$/u.test(text)) return null;
  return text.replace(/^(this|(module\.)?exports)\./, "").replaceAll(".prototype", "");
}

const WRAPPERS = "memo forwardRef observer useCallback debounce throttle memoize".split(" ");

function unwrapped(value) {
  const isCast = ts.isParenthesizedExpression(value) || ts.isAsExpression(value) ||
    ts.isSatisfiesExpression(value);
  if (isCast) return unwrapped(value.expression);
  if (!ts.isCallExpression(value) || value.arguments.length === 0) return value;

  const callee = value.expression.name ?? value.expression;
  const inner = unwrapped(value.arguments[0]);
  return WRAPPERS.includes(callee.text) && isFunction(inner) ? inner : value;
}

/** A name with a value: a function or a class is listed, and an object only lends its name. */
function bound(name, given, extent) {
  if (!given || name === null) return null;
  const value = unwrapped(given);
  if (ts.isObjectLiteralExpression(value)) return { name };
  return isFunction(value) || ts.isClassExpression(value) ? { name, extent } : null;
}

function definitionOf(node) {
  if (ts.isConstructorDeclaration(node)) return { name: "constructor", extent: node };
  if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.GlobalAugmentation) return null;
  const isDeclared = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) ||
    ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isAccessor(node) ||
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node);
  if (isDeclared) return { name: node.name ? nameOf(node.name) : "default", extent: node };

  if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name)) {
    const isAlone = node.parent.declarations?.length === 1;
    return bound(node.name.text, node.initializer, isAlone ? node.parent : node);
  }
  if (ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) {
    return bound(nameOf(node.name), node.initializer, node);
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return bound(nameOf(node.left), node.right, node);
  }
  const isDefault = ts.isExportAssignment(node) && !node.isExportEquals;
  return isDefault && isFunction(unwrapped(node.expression))
    ? { name: "default", extent: node }
    : null;
}

function* things(node, path, file) {
  const { name, extent } = definitionOf(node) ?? {};
  const inner = name === undefined ? path : [...path, name];
  const lineAt = (offset) => file.getLineAndCharacterOfPosition(offset).line + 1;
  const isInnerPart = ts.isModuleDeclaration(node) && node.body &&
    ts.isModuleDeclaration(node.body);
  if (extent && !isInnerPart) {
    yield [inner.join("."), lineAt(extent.getStart()), lineAt(extent.end)];
  }

  const children = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) yield* things(child, inner, file);
}

for (const path of (await new Response(Deno.stdin.readable).text()).split("\n").filter(Boolean)) {
  const file = ts.createSourceFile(path, Deno.readTextFileSync(path), ts.ScriptTarget.Latest, true);
  console.log(
    JSON.stringify(file.parseDiagnostics.length > 0 ? null : [...things(file, [], file)]),
  );
}
