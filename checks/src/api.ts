import { join } from "node:path";
import ts from "typescript";
import { root, type Package } from "./repo.js";

/** A package's public API, read from its built declarations. */
export interface Api {
  /** Every export, and every type that one leads to, without comments. */
  readonly report: string;
  /** The exported functions, classes and constants. */
  readonly values: readonly string[];
  /** The same, with those that are passed on from other packages. */
  readonly everyValue: readonly string[];
  /** The exports, and members of exported classes, that have no TSDoc. */
  readonly undocumented: readonly string[];
}

export const reportPath = ({ id }: Package): string => join(root, "checks/api", `${id}.txt`);

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function print(declaration: ts.Declaration): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  return ts.isVariableDeclaration(declaration)
    ? `const ${text};`
    : text.replace(/^(export )?(declare )?/, "");
}

const hasDoc = (node: ts.Node) => ts.getJSDocCommentsAndTags(node).length > 0;
const byName = (a: ts.Symbol, b: ts.Symbol) => (a.name < b.name ? -1 : 1);

/** A class's comment covers its constructor, and `name` on an error explains itself. */
function undocumentedMembers(declaration: ts.Declaration): string[] {
  if (!ts.isClassDeclaration(declaration)) return [];
  const members = declaration.members.filter(
    (member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private),
  );
  const nameOf = (member: ts.ClassElement) => member.name?.getText() ?? "constructor";
  const covered = ["constructor", "name", "#private", ...members.filter(hasDoc).map(nameOf)];
  return members.map(nameOf).filter((name) => !covered.includes(name));
}

export function readApi({ entries }: Pick<Package, "entries">): Api {
  const program = ts.createProgram(
    entries.map((entry) => entry.types),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const ownFolder = join(entries[0]?.types ?? "", "..").replaceAll("\\", "/");
  const ownDeclarations = (symbol: ts.Symbol) =>
    (symbol.declarations ?? []).filter((node) =>
      node.getSourceFile().fileName.startsWith(ownFolder),
    );

  const sections: string[] = [];
  const values: string[] = [];
  const everyValue: string[] = [];
  const undocumented: string[] = [];
  const exported = new Set<ts.Symbol>();

  for (const { specifier, types } of entries) {
    const file = program.getSourceFile(types);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module)
      throw new Error(`${types} is missing or exports nothing; build the packages first`);
    sections.push(`// ${specifier}`);

    for (const alias of checker.getExportsOfModule(module).sort(byName)) {
      const symbol = resolve(alias);
      const declarations = ownDeclarations(symbol);
      exported.add(symbol);
      if (symbol.flags & ts.SymbolFlags.Value) everyValue.push(alias.name);
      if (declarations.length === 0) {
        sections.push(`export { ${alias.name} } // from another package`);
        continue;
      }
      const prefix = alias.name === symbol.name ? "export" : `export /* as ${alias.name} */`;
      sections.push(declarations.map((node) => `${prefix} ${print(node)}`).join("\n"));
      if (symbol.flags & ts.SymbolFlags.Value) values.push(alias.name);
      if (!declarations.some(hasDoc)) undocumented.push(alias.name);
      for (const member of declarations.flatMap(undocumentedMembers)) {
        undocumented.push(`${alias.name}.${member}`);
      }
    }
  }

  // A type that is not exported is still part of the promise if an export mentions it.
  const reachable = new Set(exported);
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && ownDeclarations(resolve(symbol)).some(isTopLevel)) reachable.add(resolve(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of reachable) ownDeclarations(symbol).forEach(visit);

  const hidden = [...reachable].filter((symbol) => !exported.has(symbol)).sort(byName);
  if (hidden.length > 0) sections.push("// Not exported, but mentioned above");
  sections.push(...hidden.flatMap(ownDeclarations).map(print));
  return { report: `${sections.join("\n\n")}\n`, values, everyValue, undocumented };
}

function isTopLevel(declaration: ts.Declaration): boolean {
  return ts.isVariableDeclaration(declaration) || ts.isSourceFile(declaration.parent);
}
