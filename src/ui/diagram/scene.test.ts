import { describe, expect, it } from 'vitest';
import { diagramOf } from '../../kotlin/service';
import { composeScene } from './scene';
import { readSelection } from './selection';

const PANE = 400;
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function zoo(size) {
  const classes = Array.from({ length: size - 1 }, (_, i) => `open class Kind${i + 1} : Kind${Math.floor(i / 6)}()`);
  return `open class Kind0\n${classes.join('\n')}\ninterface Box<out T>`;
}

describe('a scene', () => {
  it.each([3, 8, 30])('of %i classes fits a narrow pane at a legible size, with no node on another', (size) => {
    const scene = composeScene(diagramOf(zoo(size)), PANE);
    expect(scene.fit).toBeGreaterThan(0.8);
    for (const { layout } of scene.columns) {
      expect(layout.boxes).toHaveLength(size);
      expect(layout.boxes.filter((a) => layout.boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }
  });

  it.each([3, 30])('of %i classes has each generic type level with its plain type', (size) => {
    const [plain, generic] = composeScene(diagramOf(zoo(size)), PANE).columns.map(({ layout }) =>
      layout.boxes.map(({ y }) => y),
    );
    expect(generic).toEqual(plain);
  });
});

it('puts every projection below those that accept it, at a legible size', () => {
  const text = 'open class Fruit\nopen class CitrusFruit : Fruit()\nclass Orange : CitrusFruit()\nclass Crate<T>';
  const diagram = diagramOf(text, { view: 'projections' });
  const { fit, columns } = composeScene(diagram, PANE);
  const { boxes } = columns[0].layout;
  expect(fit).toBeGreaterThan(0.85);
  expect(diagram.graphs[0].edges.filter(({ lower, upper }) => boxes[lower].y <= boxes[upper].y)).toEqual([]);
});

it('keeps a selection’s known fields, and drops what it does not understand', () => {
  const selection = { view: 'projections', subject: 'Crate', slot: 1, extremes: true, ask: ['A', 'B'] };
  expect(readSelection({ ...selection, later: 1 })).toEqual(selection);
  expect(readSelection({ view: 'radar', subject: 3, slot: -1, extremes: 'yes', ask: ['A'] })).toEqual({});
});
