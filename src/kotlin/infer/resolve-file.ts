import { declareTopLevel } from '../symbols/declare';
import { Imports, dotted } from '../symbols/imports';
import { currentLibrary } from '../symbols/library';
import { Reporter } from '../symbols/reporter';
import { Scope } from '../symbols/scope';
import { parse } from '../syntax/parser';
import { Body } from './body';
import { resolveAnnotations } from './declarations/annotations';
import { resolveDeclaration } from './declarations/classes';
import { enableImplicitTypes } from './declarations/implicit-types';
import { guarded } from './guard';
import type { ResolvedFile } from './resolved-file';
import { Semantics } from './semantics';

/** Parses the text, and resolves all but the bodies that can wait. */
export function resolveSignatures(text: string): ResolvedFile {
  const { tree, diagnostics } = parse(text);
  const reporter = new Reporter();
  for (const diagnostic of diagnostics) reporter.add(diagnostic);
  enableImplicitTypes();
  const semantics = new Semantics(text.length);
  const source = { origin: 'user', packageName: dotted(tree.packageName), text } as const;
  const imports = new Imports(currentLibrary(), source, tree.imports);
  const scope = new Scope({ source, imports, bindings: semantics, reporter });
  const symbols = tree.declarations.map((declaration) => declareTopLevel(declaration, scope));
  for (const symbol of symbols) imports.declare(symbol);
  imports.report(reporter);
  guarded(reporter, { start: 0, end: 0 }, () => resolveAnnotations(new Body(scope, semantics, tree), tree.annotations));
  tree.declarations.forEach((declaration, i) => guarded(reporter, declaration, () => resolveDeclaration(symbols[i])));
  return { text, tree, scope, semantics, reporter };
}
