import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeTable } from './node-table';

test('a table by offsets answers as a Map does, for nodes that coincide or lie beyond the text too', () => {
  const spans = fc.array(fc.record({ start: fc.nat(30), end: fc.nat(60) }), { minLength: 1, maxLength: 20 });
  const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'delete'), fc.nat()), { maxLength: 60 });
  fc.assert(
    fc.property(spans, steps, (nodes, changes) => {
      const [table, map] = [nodeTable(20), new Map()];
      for (const [change, number] of changes) {
        for (const each of [table, map]) each[change](nodes[number % nodes.length], number);
      }
      expect(nodes.map((node) => [table.has(node), table.get(node)])).toEqual(
        nodes.map((node) => [map.has(node), map.get(node)]),
      );
      expect([...table]).toEqual([...map]);
      expect([...table.values()]).toEqual([...map.values()]);
    }),
    { seed: 1 },
  );
});
