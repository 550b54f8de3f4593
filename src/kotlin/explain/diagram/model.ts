/** The subtype diagram as plain data. The page lays it out. */
import type { Span } from '../../syntax/ast';
import type { Variance } from '../../types/type';
import type { SubtypeAnswer } from '../why/ask';
import type { Place } from '../wording/places';

export type DiagramView = 'variance' | 'projections' | 'classes';

/** What the reader has chosen. Whatever is absent, or no longer fits the code, follows the cursor. */
export interface DiagramSelection {
  view?: DiagramView;
  /** The name of a generic class, used while the cursor is not on one. */
  subject?: string;
  /** Which of the subject's type arguments varies. */
  slot?: number;
  /** Whether `Any?` and `Nothing` are drawn. */
  extremes?: boolean;
  /** Two types: is the first a subtype of the second? */
  ask?: [string, string];
}

export interface DiagramRequest extends DiagramSelection {
  cursor?: number;
  /** Gives no verdict away: errors are left out, and the generic arrows are `hidden`. */
  concealed?: boolean;
}

export interface DiagramNode {
  /** The type as source writes it; unique within its graph. */
  label: string;
  /** The part of the label that varies. */
  varying?: Span;
  /** In the projections view, the kind of argument that it has. */
  projection?: Variance | 'star';
  /** The node's side in the comparison that the diagram's `note` is about. */
  role?: 'given' | 'needed';
  /** The cursor is on this type. */
  focused?: boolean;
  /** Why the type cannot be written. */
  fault?: string;
  /** Other spellings of the same type. */
  synonyms?: string[];
}

/** `kept` leads from the lower node to the upper, and `reversed` from the upper to the lower. */
export type Arrow = 'kept' | 'reversed' | 'crossed' | 'both' | 'hidden';

/** Indices into the graph's nodes. */
export interface DiagramEdge {
  lower: number;
  upper: number;
  arrow: Arrow;
}

export interface Graph {
  title: string;
  nodes: DiagramNode[];
  edges: DiagramEdge[];
}

/** A type parameter that the user's file declares. Replacing `modifier` changes its variance. */
export interface VarianceSwitch {
  owner: string;
  parameter: string;
  variance: Variance;
  /** The `in` or `out` with the space after it, or the empty span where one would go. */
  modifier: Span;
}

/** What the code at or near the cursor has to do with the diagram. */
export interface DiagramNote {
  holds: boolean;
  text: string;
  at: Place;
}

export interface Diagram {
  view: DiagramView;
  /** The generic classes to choose from. */
  subjects: { name: string; label: string }[];
  subject?: string;
  slots: string[];
  slot: number;
  /** One graph, or in the variance view two with the same shape: the plain types, then the generic ones. */
  graphs: Graph[];
  caption: string;
  /** The effect that the caption describes. */
  variance?: Variance;
  switch?: VarianceSwitch;
  note?: DiagramNote;
  answer?: SubtypeAnswer;
  /** How many classes did not fit. */
  omitted: number;
  /** The code has a syntax error, so the diagram may be missing something. */
  halfTyped: boolean;
}
