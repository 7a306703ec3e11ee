// What the script and the module say to each other. The module's side is in ../../src.

/** The page's three fields, as text that nobody has checked. A field that is `null` was not given. */
export interface Input {
  text: string;
  copies: string | null;
  meaning: string | null;
}

/** The first and the last column of a row, counted from 1. */
export type Row = readonly [first: number, last: number];

/** A record, as the command writes it in JSON. Big integers are decimal strings. */
export interface Values {
  rows: Row[];
  copies: number;
  row_order?: number[];
  column_order?: number[];
  multiplicity?: string;
  excited_diagrams?: string;
  equations?: string;
  h_vector?: string[];
  hilbert_polynomial?: string[];
  ideal_betti_numbers?: string[];
  height?: number;
  projective_dimension?: number;
}

/** The values that come at once. */
export interface Invariants {
  analytic_spread: number;
  regularity: number;
  reduction_number: number;
  a_invariant: number;
  sequence_index: number;
  gorenstein: boolean;
  multiplicity_log2: { lower: number; upper: number };
}

export interface Overview {
  record: Values & Invariants;
  notes: string[];
  names_copies: boolean;
  /** The text has words that could be a number of copies, or a remark. */
  hints_at_copies: boolean;
  normalized: Row[];
  lambda: number[];
  mu: number[];
  cells: number;
  /** This is the picture of the skew shape, in SVG. */
  shape: string;
}

export type Term = { sign: number; a: number[] } & ({ x: number[] } | { b: number[] });

export interface Step {
  step: number;
  positions: number[];
  from: number[];
  to: number[];
}

type Nothing = Record<string, never>;

/** Each kind of question has its details, and then its answer. */
export interface Questions {
  overview: [Nothing, Overview];
  record: [{ keys: (keyof Values)[] }, Values];
  equations: [{ rees: boolean; most: number; most_terms: number }, Term[][]];
  step: [{ index: number }, Step | null];
  diagram: [{ index: number }, { svg: string; is_last: boolean } | null];
  tableau: [{ seed: number }, string];
  latex: [Nothing, string];
  macaulay2: [Nothing, string];
}

export interface Request {
  input: Input;
  question: object;
}

/** The place in the input that a failure is about. */
export interface Place {
  field?: keyof Input | null;
  line?: number | null;
  column?: number | null;
}

export type Reply = { answer: unknown } | { failure: Place & { message: string } };

/** A worker reports its progress, and then replies. It is spent if it should get no further request. */
export type Report = { share: number } | { reply: Reply; isSpent: boolean };

/** The reason why there is no answer, in words for the user. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** Replaces each half of a surrogate pair that stands alone, because neither JSON nor an address can carry one. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\uFFFD");
}
