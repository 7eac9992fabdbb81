// An ESLint rule that holds the page's code to the supported browsers. It goes by types, so it knows whose
// method `toSorted` or `canParse` is. A member that is followed by `?.` is taken to be optional.
import type { Rule } from "eslint";
import ts from "typescript";
import { unsupportedCss } from "./css.ts";
import { featureAt, lacking } from "./support.ts";

interface Services {
  program: ts.Program;
  esTreeNodeToTSNodeMap: { get(node: object): ts.Node };
}

/** TypeScript has interfaces that the data knows by other names. */
function dataName(name: string): string {
  const plain = name.replace(/^Readonly|Constructor$/, "");
  return /^(Big)?(Int|Uint|Float)\d+\w*Array$/.test(plain) ? "TypedArray" : plain;
}

/** The names of a type and of all that it extends. */
function namesOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => namesOf(checker, part));
  const symbol = checker.getApparentType(type).getSymbol();
  // Static members are declared on the nameless type of a variable, as in `declare var URL: { … }`.
  const holder = symbol?.declarations?.[0]?.parent;
  if (holder && ts.isVariableDeclaration(holder)) return [holder.name.getText()];
  const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol);
  const bases = declared?.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return [...(symbol ? [symbol.name] : []), ...bases.flatMap((base) => namesOf(checker, base))];
}

/** Where the data may have an entry for a name that the standard library declares. */
function pathsOf({ program }: Services, node: ts.Identifier): string[][] {
  const checker = program.getTypeChecker();
  const { parent, text: name } = node;
  const object = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent.expression : undefined;
  const pattern =
    ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node ? parent.parent : undefined;
  const owner = (object ?? pattern) && checker.getTypeAtLocation(object ?? pattern!).getNonNullableType();
  const symbol = pattern ? owner?.getProperty(name) : checker.getSymbolAtLocation(node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
  const isGlobal = ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration);
  const globals = isGlobal
    ? [
        ["api", name],
        ["api", "Window", name],
        ["javascript", "builtins", name],
      ]
    : [];
  if (!owner) return globals;
  const owners = [...namesOf(checker, owner), object?.getText() ?? ""];
  const members = [...owners, ...owners.map(dataName)].flatMap((each) => [
    ["api", each, name],
    ["api", each, `${name}_static`],
    ["javascript", "builtins", each, name],
    ["webassembly", "api", `${name}_static`].filter(() => each === "WebAssembly"),
  ]);
  return [...members, ...(object?.getText() === "WebAssembly" ? [] : globals)];
}

function isOptional({ parent }: ts.Identifier): boolean {
  const user = parent.parent as Partial<ts.CallExpression> | undefined;
  return ts.isPropertyAccessExpression(parent) && user?.expression === parent && user.questionDotToken !== undefined;
}

export const supportedBrowsers: Rule.RuleModule = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const services = context.sourceCode.parserServices as Services;
    return {
      Identifier(node) {
        const name = services.esTreeNodeToTSNodeMap.get(node);
        if (!ts.isIdentifier(name) || ts.isPartOfTypeNode(name) || isOptional(name)) return;
        const feature = pathsOf(services, name).map(featureAt).find(Boolean);
        const browsers = feature ? lacking(feature) : [];
        if (browsers.length > 0) context.report({ node, message: `${name.text} is not in ${browsers.join(", ")}` });
      },
      TaggedTemplateExpression(node) {
        if (node.tag.type !== "Identifier" || node.tag.name !== "css") return;
        const text = node.quasi.quasis.map(({ value }) => value.raw).join("");
        for (const message of unsupportedCss(text)) context.report({ node, message });
      },
    };
  },
};
