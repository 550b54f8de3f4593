import type { Span } from './ast';

/** Facts about the nodes of a tree, in the order in which they were first set. */
export interface NodeTable<Node extends Span, Fact> extends Iterable<[Node, Fact]> {
  get(node: Node): Fact | undefined;
  has(node: Node): boolean;
  set(node: Node, fact: Fact): this;
  delete(node: Node): unknown;
  values(): Iterable<Fact>;
}

/** For the nodes of one text of this length. Without a length they may come from many, whose offsets would collide. */
export function nodeTable<Node extends Span, Fact>(textLength?: number): NodeTable<Node, Fact> {
  return textLength === undefined ? new Map() : new OffsetTable(textLength);
}

const CHARACTERS_PER_BUCKET = 4;

/**
 * A hash table whose hash is the middle of the node. Code is visited from top to bottom, so each lookup lands beside the
 * one before. A `Map` scatters them, and on a long file misses the processor's cache nearly every time.
 */
class OffsetTable<Node extends Span, Fact> implements NodeTable<Node, Fact> {
  /** Entries count from 1, so that 0 ends a chain. */
  private readonly buckets: Int32Array;
  private readonly nodes: (Node | undefined)[] = [undefined];
  private readonly facts: (Fact | undefined)[] = [undefined];
  private readonly next = [0];

  constructor(textLength: number) {
    this.buckets = new Int32Array(Math.floor(textLength / CHARACTERS_PER_BUCKET) + 1);
  }

  get(node: Node): Fact | undefined {
    return this.facts[this.entryOf(node, this.bucketOf(node))];
  }

  has(node: Node): boolean {
    return this.entryOf(node, this.bucketOf(node)) !== 0;
  }

  set(node: Node, fact: Fact): this {
    const bucket = this.bucketOf(node);
    const entry = this.entryOf(node, bucket);
    if (entry !== 0) this.facts[entry] = fact;
    else {
      this.next.push(this.buckets[bucket]);
      this.buckets[bucket] = this.nodes.length;
      this.nodes.push(node);
      this.facts.push(fact);
    }
    return this;
  }

  delete(node: Node): void {
    const entry = this.entryOf(node, this.bucketOf(node));
    this.nodes[entry] = this.facts[entry] = undefined;
  }

  values(): Fact[] {
    return this.facts.filter((fact) => fact !== undefined);
  }

  *[Symbol.iterator](): Iterator<[Node, Fact]> {
    for (let entry = 1; entry < this.nodes.length; entry++) {
      const node = this.nodes[entry];
      if (node) yield [node, this.facts[entry] as Fact];
    }
  }

  private bucketOf({ start, end }: Span): number {
    return Math.min(Math.floor((start + end) / (2 * CHARACTERS_PER_BUCKET)), this.buckets.length - 1);
  }

  private entryOf(node: Node, bucket: number): number {
    let entry = this.buckets[bucket];
    while (entry !== 0 && this.nodes[entry] !== node) entry = this.next[entry];
    return entry;
  }
}
