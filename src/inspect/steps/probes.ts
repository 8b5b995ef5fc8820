// What instrumenting has put into a crate. The tracer names each by its index in these lists.

export const TRACER = 'lab_steps';

/** A place where the tracer is called. A `silent` one only notes which way the program went. */
export interface ProbeSite {
  kind: 'statement' | 'close' | 'silent';
  file: string;
  line: number;
  endLine: number;
  /** The variables whose address was taken just before, which proves their references valid. */
  fresh: number[];
}

export interface ProbeVariable {
  name: string;
  /** How many of its function's variables are in scope before it. */
  position: number;
  /** Its references outlive the call, as those of a parameter do. */
  lasting: boolean;
  /** As it is written, for as long as the variable has no value to ask. */
  type?: string;
  /** Set for what a `move` closure has captured, as seen from inside it. */
  captured?: true;
  /** For `let name = CLOSURE`: the variables that the closure could capture. */
  inScope?: number[];
}

export interface ProbeFunction {
  title: string;
  isDestructor: boolean;
}

export interface Probes {
  sites: ProbeSite[];
  variables: ProbeVariable[];
  functions: ProbeFunction[];
  /** The names of the functions, as a call in the MIR ends. Counted from 1. */
  names: Map<string, number>;
}
