import { describe, expect, it } from 'vitest';
import { check, diagramOf } from '../../service';
import { ANIMALS, FRUIT, withCursor } from '../test-programs';

function at(marked, request = {}) {
  const [text, cursor] = withCursor(marked);
  return diagramOf(text, { cursor, ...request });
}

const SIGNS = { kept: '->', reversed: '<-', crossed: 'x', both: '=', hidden: '?' };

function arrows({ graphs }) {
  const { nodes, edges } = graphs.at(-1);
  return edges.map(({ lower, upper, arrow }) => `${nodes[lower].label} ${SIGNS[arrow]} ${nodes[upper].label}`);
}

function roles({ graphs }) {
  return Object.fromEntries(graphs.at(-1).nodes.flatMap(({ role, label }) => (role ? [[role, label]] : [])));
}

describe('the variance view', () => {
  it.each([
    ['out ', '->'],
    ['in ', '<-'],
    ['', 'x'],
  ])('draws `%sT` as %s beside the plain hierarchy', (modifier, sign) => {
    const diagram = diagramOf(`${ANIMALS}interface Box<${modifier}T>`);
    expect(diagram.graphs[0].nodes.map(({ label }) => label)).toEqual(['Animal', 'Dog', 'Cat']);
    expect(arrows(diagram)).toEqual([`Box<Dog> ${sign} Box<Animal>`, `Box<Cat> ${sign} Box<Animal>`]);
  });

  it('marks the pair that an error is about, and says nothing of it while concealed', () => {
    const text = `${ANIMALS}class Box<T>(var item: T)\nfun f(dogs: Box<Dog>): Box<Animal> = dogs`;
    expect(roles(diagramOf(text))).toEqual({ given: 'Box<Dog>', needed: 'Box<Animal>' });
    expect(diagramOf(text).note).toMatchObject({ holds: false, at: { line: 5 } });
    const concealed = diagramOf(text, { concealed: true, view: 'projections', ask: ['Box<Dog>', 'Box<Animal>'] });
    expect(arrows(concealed)).toEqual(['Box<Dog> ? Box<Animal>', 'Box<Cat> ? Box<Animal>']);
    expect([roles(concealed), concealed.note, concealed.answer]).toEqual([{}, undefined, undefined]);
  });

  it('follows the cursor, and otherwise keeps the selected subject', () => {
    const text = `${ANIMALS}interface A<out T>\ninterface B<in T>\n`;
    expect(at(`${text}fun f(b: ¦B<Dog>) {}`, { subject: 'A' }).subject).toBe('B');
    expect(at(`${text}¦`, { subject: 'B' }).subject).toBe('B');
    expect(at(`${text}¦`, { subject: 'Gone', slot: 7 }).subject).toBe('A');
  });

  it('varies one of several type parameters', () => {
    const text = `${ANIMALS}interface Mapper<in I, out O>`;
    expect(diagramOf(text).slots).toEqual(['I', 'O']);
    expect(arrows(diagramOf(text))[0]).toBe('Mapper<Dog, O> <- Mapper<Animal, O>');
    expect(arrows(diagramOf(text, { slot: 1 }))[0]).toBe('Mapper<I, Dog> -> Mapper<I, Animal>');
  });

  it('shows that two flips of a function type keep the arrow', () => {
    expect(arrows(at(`${ANIMALS}fun f(g: (¦Dog) -> Unit) {}`))[0]).toBe('(Dog) -> Unit <- (Animal) -> Unit');
    expect(arrows(at(`${ANIMALS}fun f(g: ¦((Dog) -> Unit) -> Unit) {}`))[0]).toBe(
      '((Dog) -> Unit) -> Unit -> ((Animal) -> Unit) -> Unit',
    );
  });

  it('borrows library types where the file has no hierarchy, and leaves out what a bound forbids', () => {
    expect(arrows(diagramOf('interface Source<out T>'))).toEqual(['Source<Int> -> Source<Number>']);
    const bounded = diagramOf(`${ANIMALS}class Puppy : Dog()\ninterface Kennel<out T : Dog>`);
    expect(arrows(bounded)).toEqual(['Kennel<Puppy> -> Kennel<Dog>']);
    expect(bounded.graphs[1].nodes[0].fault).toContain('must be a subtype of `Dog`');
  });

  it('marks a pair where a Java method takes a read-only or a mutable collection', () => {
    const diagram = at(`${ANIMALS}fun f(dogs: List<Dog>) = java.util.Collections.unmodifiableList<Animal>(¦dogs)`);
    expect(roles(diagram)).toEqual({ given: 'List<Dog>', needed: 'List<out Animal>' });
  });

  it('adds the top and the bottom on request', () => {
    const shown = arrows(diagramOf(`${ANIMALS}interface A<out T>`, { extremes: true }));
    expect(shown).toEqual(expect.arrayContaining(['A<Animal> -> A<Any?>', 'A<Nothing> -> A<Cat>']));
  });

  it.each(['T', 'out T', 'in  T', '@Suppress("x") out T : Any'])('gives the edit that redeclares `%s`', (written) => {
    const text = `interface A<${written}>`;
    const { start, end } = diagramOf(text).switch.modifier;
    const edited = `${text.slice(0, start)}in ${text.slice(end)}`;
    expect(check(edited)).toEqual([]);
    expect(diagramOf(edited).switch.variance).toBe('in');
  });
});

describe('the other views', () => {
  it('lays projections out as a Hasse diagram when the cursor is on one', () => {
    const diagram = at(`${FRUIT}fun f(crate: ¦Crate<out Fruit>) {}`);
    expect(arrows(diagram).sort()).toEqual([
      'Crate<Citrus> -> Crate<in Citrus>',
      'Crate<Citrus> -> Crate<out Citrus>',
      'Crate<Fruit> -> Crate<in Fruit>',
      'Crate<Fruit> -> Crate<out Fruit>',
      'Crate<Orange> -> Crate<in Orange>',
      'Crate<Orange> -> Crate<out Orange>',
      'Crate<in Citrus> -> Crate<in Orange>',
      'Crate<in Fruit> -> Crate<in Citrus>',
      'Crate<in Orange> -> Crate<*>',
      'Crate<out Citrus> -> Crate<out Fruit>',
      'Crate<out Fruit> -> Crate<*>',
      'Crate<out Orange> -> Crate<out Citrus>',
    ]);
  });

  it('merges projections that are one type', () => {
    const { nodes } = diagramOf(`${ANIMALS}interface A<out T>`, { view: 'projections' }).graphs[0];
    expect(nodes.find(({ label }) => label === 'A<Dog>').synonyms).toEqual(['A<out Dog>']);
    expect(nodes.map(({ label }) => label)).not.toContain('A<in Dog>');
  });

  it('draws classes with several supertypes', () => {
    const text = 'interface Source<out T>\ninterface Sink<in T>\nclass Pipe<T> : Source<T>, Sink<T>';
    expect(arrows(diagramOf(text, { view: 'classes' }))).toEqual(['Pipe<T> -> Source<T>', 'Pipe<T> -> Sink<T>']);
  });

  it('marks a mismatch of plain types among the classes', () => {
    const diagram = diagramOf(`${ANIMALS}fun f(animal: Animal): Dog = animal`);
    expect([diagram.view, roles(diagram)]).toEqual(['classes', { given: 'Animal', needed: 'Dog' }]);
  });
});

it('answers a question about two of its own nodes, even where source could not name them', () => {
  const { answer } = diagramOf(`${ANIMALS}interface M<in I, out O>`, { ask: ['M<Animal, O>', 'M<Dog, O>'] });
  expect(answer).toMatchObject({ kind: 'answer', holds: true });
});

it('says when the code is half typed, and is empty when there is nothing to draw', () => {
  expect(diagramOf(`${ANIMALS}interface Box<ou`).halfTyped).toBe(true);
  expect(diagramOf('fun main() {}').graphs[0].nodes).toEqual([]);
});
