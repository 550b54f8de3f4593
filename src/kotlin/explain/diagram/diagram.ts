import type { ResolvedFile } from '../../infer/resolved-file';
import { isFunctionClass } from '../../types/function-types';
import { printArgument, printClassName, printType } from '../../types/print';
import type { TypeParameterSymbol } from '../../types/symbol';
import type { ClassType } from '../../types/type';
import { isOwn } from '../as-declared';
import { askSubtypeIn } from '../why/ask';
import { explainFinding } from '../why/why';
import { sentence } from '../wording/phrases';
import { placeOf } from '../wording/places';
import { nearestWritten, TypeNames } from '../wording/type-names';
import { CLASSES_CAPTION, projectionsCaption, varianceCaption, type Caption } from './caption';
import { argumentOf, innermost, parameterOf, slotName, slotsOf, type Family } from './family';
import { genericTypes } from './file-types';
import type { Diagram, DiagramNote, DiagramRequest, DiagramView, VarianceSwitch } from './model';
import { chooseSubject, type Subject } from './subject';
import { classesView, projectionsView, varianceView, type Drawing } from './views';

/** Its graphs have no nodes if the file has neither a class nor a generic type. */
export function buildDiagram(file: ResolvedFile, request: DiagramRequest): Diagram {
  const generics = genericTypes(file);
  let subject = chooseSubject(file, request, generics);
  const wantsFamily = request.view === 'variance' || request.view === 'projections';
  if (!subject.family && wantsFamily && generics.length > 0) {
    const name = request.subject ?? printClassName(generics[0].symbol);
    subject = chooseSubject(file, { ...request, cursor: undefined, subject: name }, generics);
  }
  const { family } = subject;
  const view = chooseView(subject, request);
  const { types, ...drawing } = draw(file, view, subject, request);
  const slots = family ? slotsAround(family) : [];
  const offered = [...generics, ...(family ? [family.template] : [])];
  return {
    ...drawing,
    view,
    subjects: [...new Map(offered.map((type) => [printClassName(type.symbol), subjectEntry(type)])).values()],
    subject: family && printClassName(family.template.symbol),
    slots: slots.map(slotName),
    slot: Math.max(
      0,
      slots.findIndex(
        ({ slot }) => slot[0] === family?.slot[0] && (family.slot.length === 1 || slot.join() === family.slot.join()),
      ),
    ),
    switch: family && view !== 'classes' ? switchFor(parameterOf(family), file) : undefined,
    note: noteFor(file, subject, view),
    answer: request.ask && !request.concealed ? askSubtypeIn(file, request.ask, types) : undefined,
    halfTyped: file.reporter.findings.some(({ code }) => code === 'SYNTAX'),
  };
}

function slotsAround({ template }: Family): Family[] {
  return slotsOf(template).map((slot) => ({ template, slot }));
}

function subjectEntry({ symbol }: ClassType): Diagram['subjects'][number] {
  const name = printClassName(symbol);
  return { name, label: isFunctionClass(symbol) ? printType(symbol.type) : name };
}

function chooseView({ family, pair }: Subject, { view, concealed }: DiagramRequest): DiagramView {
  if (!family || view === 'classes') return 'classes';
  // The shape of the projections would answer a prediction even without its arrows.
  if (concealed) return 'variance';
  const sides = [family, ...(pair?.generic ? [{ template: pair.generic.given, slot: family.slot }] : [])];
  return view ?? (sides.some((side) => argumentOf(side).variance !== 'invariant') ? 'projections' : 'variance');
}

function draw(file: ResolvedFile, view: DiagramView, subject: Subject, request: DiagramRequest): Drawing & Caption {
  const { family } = subject;
  if (!family || view === 'classes') return { ...classesView(file, subject, request), ...CLASSES_CAPTION };
  if (view === 'projections') {
    return { ...projectionsView(file, subject, innermost(family), request), ...projectionsCaption(family) };
  }
  const drawing = varianceView(file, subject, family, request);
  return { ...drawing, ...varianceCaption(family, drawing.graphs) };
}

function switchFor(parameter: TypeParameterSymbol, { text }: ResolvedFile): VarianceSwitch | undefined {
  const { declaration, container, name, variance } = parameter;
  if (!declaration || !isOwn(parameter) || container.kind !== 'class') return undefined;
  const written = declaration.modifiers.find(({ keyword }) => keyword === variance);
  const gap = written ? text.slice(written.end, declaration.name.start).search(/\S|$/) : 0;
  const { start } = written ?? declaration.name;
  return {
    owner: container.name,
    parameter: name,
    variance,
    modifier: { start, end: written ? written.end + gap : start },
  };
}

function noteFor(file: ResolvedFile, { family, pair, finding }: Subject, view: DiagramView): DiagramNote | undefined {
  const isDrawn = pair && (view === 'classes') === !pair.generic;
  if (finding && view !== 'classes' && (!isDrawn || pair.derivation.holds)) {
    return {
      holds: false,
      text: finding.cause?.kind === 'position' ? finding.message : explainFinding(file, finding).summary,
      at: placeOf(file, finding),
    };
  }
  if (!isDrawn) return undefined;
  const { sub, sup, holds } = pair.derivation;
  const names = new TypeNames();
  const [given, needed] = [sub, sup].map((type) => names.a(nearestWritten(type)));
  const text = sentence(
    holds
      ? `${given} is given where ${needed} is needed, which is allowed`
      : `${given} is given, but ${needed} is needed`,
  );
  const isPartial =
    family &&
    pair.generic?.given.args.some(
      (argument, i) => i !== family.slot[0] && printArgument(argument) !== printArgument(family.template.args[i]),
    );
  return {
    holds,
    text: isPartial ? `${text} The diagram compares one type argument at a time.` : text,
    at: placeOf(file, pair.at),
  };
}
