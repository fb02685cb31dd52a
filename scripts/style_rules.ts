// Lint rules for the habits that `deno lint` has no rule for.

const LOOPS = ["ForStatement", "ForInStatement", "ForOfStatement"];

const plugin: Deno.lint.Plugin = {
  name: "jed",
  rules: {
    "one-declaration": {
      create: (context) => ({
        VariableDeclaration(node) {
          if (node.declarations.length === 1 || LOOPS.includes(node.parent.type)) return;
          const isExported = node.parent.type === "ExportNamedDeclaration";
          const separator = `;\n${isExported ? "export " : ""}${node.kind} `;
          const declarations = node.declarations.map((one) => context.sourceCode.getText(one));
          context.report({
            node,
            message: "Write one declaration a statement",
            fix: (fixer) =>
              fixer.replaceText(node, `${node.kind} ${declarations.join(separator)};`),
          });
        },
      }),
    },
    "no-comma-operator": {
      create: (context) => ({
        SequenceExpression(node) {
          if (node.parent.type === "ForStatement") return;
          context.report({ node, message: "Write a statement for each step" });
        },
      }),
    },
  },
};

export default plugin;
