/** What all threads share. numeric.ts writes it; a `usize` is an address. */
@unmanaged
export class Job {
  pivotTolerance: f64;
  threads: i32;
  fronts: usize;
  subtrees: usize;
  subtreeCount: i32;
  trunk: usize;
  trunkCount: i32;
  borderRows: usize;
  rowsInParent: usize;
  columnStart: usize;
  rows: usize;
  values: usize;
  pivotRatios: usize;
  trunkPanel: usize;
  /** A thread's area begins with one scratch tile. The `own` fields are offsets into it. */
  threadAreas: usize;
  threadAreaBytes: usize;
  ownRowMap: usize;
  ownPanel: usize;
  // These start at zero, and are only touched atomically.
  tickets: i32;
  arrived: i32;
  round: i32;
  abandoned: i32;
}

@unmanaged
export class Front {
  firstPivot: i32;
  pivots: i32;
  borderStart: i32;
  border: i32;
  /** Negative where there is none. */
  firstChild: i32;
  nextSibling: i32;
  /** An offset into the thread's area if the update is private, else an address. */
  update: usize;
  isPrivate: i32;
}

export function frontAt(job: Job, index: i32): Front {
  return changetype<Front>(job.fronts + <usize>index * offsetof<Front>());
}

export function updateOf(front: Front, threadArea: usize): usize {
  return front.isPrivate ? threadArea + front.update : front.update;
}

export function wordAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}
