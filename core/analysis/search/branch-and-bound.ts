/** The one branch-and-bound driver: best first, over boxes of any kind, for a value that is above 0. */

/** Yields undefined inside long work, so that it can be stopped. */
export type Work<Found> = Generator<undefined, Found>;

export interface Candidate<Point> {
  readonly point: Point;
  readonly value: number;
}

export interface Landscape<Box, Point, Relaxed extends { readonly bound: number } = { readonly bound: number }> {
  readonly sense: "min" | "max";
  /** No point of the box is better than its bound. It may stop once that reaches `level`. Undefined keeps the parent's. */
  bound(box: Box, level: number): Work<Relaxed | undefined>;
  /** Looks in a box that could not be pruned for a point that beats `best`. */
  probe?(box: Box, relaxed: Relaxed | undefined, best: number): Work<Candidate<Point> | undefined>;
  branch(box: Box, relaxed: Relaxed | undefined): readonly Box[];
}

export interface Node<Box> {
  readonly box: Box;
  readonly bound: number;
}

export interface SearchEvent<Box> {
  /** A node ends with `prune` or with `branch`. */
  readonly phase: "select" | "bound" | "probe" | "prune" | "branch";
  readonly node: Node<Box>;
}

/** Its bracket is true at every yield, so a search that is stopped keeps what it has. */
export class BranchAndBound<Box, Point, Relaxed extends { readonly bound: number } = { readonly bound: number }> {
  best: Candidate<Point>;
  /** The boxes that have been bounded. */
  nodes = 0;
  /** The most promising last. */
  readonly open: Node<Box>[];
  readonly pruned: Node<Box>[] = [];
  private readonly landscape: Landscape<Box, Point, Relaxed>;
  private readonly tolerance: number;
  /** Turns the sense into a least value. */
  private readonly sign: number;
  private current: Node<Box> | undefined;
  private leastPruned = Infinity;

  constructor(
    landscape: Landscape<Box, Point, Relaxed>,
    roots: readonly Node<Box>[],
    best: Candidate<Point>,
    tolerance: number,
  ) {
    [this.landscape, this.best, this.tolerance] = [landscape, best, tolerance];
    this.sign = landscape.sense === "min" ? 1 : -1;
    this.open = roots.toSorted((a, b) => this.sign * (b.bound - a.bound));
  }

  /** No point is better than this. */
  get bound(): number {
    const values = [this.open.at(-1)?.bound, this.current?.bound, this.best.value].filter((each) => each !== undefined);
    return this.sign * Math.min(this.leastPruned, ...values.map((value) => this.sign * value));
  }

  get lower(): number {
    return Math.min(this.bound, this.best.value);
  }

  get upper(): number {
    return Math.max(this.bound, this.best.value);
  }

  get gap(): number {
    return this.upper === this.lower ? 0 : 1 - this.lower / this.upper;
  }

  get closed(): boolean {
    return this.reaches(this.bound);
  }

  /** A box whose bound reaches this is pruned. */
  private get level(): number {
    return this.best.value * (1 - this.tolerance) ** this.sign;
  }

  private reaches(bound: number): boolean {
    return this.sign * bound >= this.sign * this.level;
  }

  *search(mostNodes: number): Generator<SearchEvent<Box> | undefined, void> {
    const { landscape, open, sign } = this;
    while (this.nodes < mostNodes && !this.closed) {
      const parent = open.pop();
      if (!parent) return;
      this.current = parent;
      yield { phase: "select", node: parent };
      const relaxed = yield* landscape.bound(parent.box, this.level);
      const node =
        relaxed && sign * relaxed.bound > sign * parent.bound ? { box: parent.box, bound: relaxed.bound } : parent;
      this.current = node;
      this.nodes++;
      yield { phase: "bound", node };
      if (!this.reaches(node.bound) && landscape.probe) {
        const found = yield* landscape.probe(node.box, relaxed, this.best.value);
        if (found && sign * found.value < sign * this.best.value) this.best = found;
        yield { phase: "probe", node };
      }
      const prunes = this.reaches(node.bound);
      if (prunes) {
        this.pruned.push(node);
        this.leastPruned = Math.min(this.leastPruned, sign * node.bound);
      } else {
        const place = open.findLastIndex(({ bound }) => sign * bound >= sign * node.bound) + 1;
        open.splice(place, 0, ...landscape.branch(node.box, relaxed).map((box) => ({ box, bound: node.bound })));
      }
      this.current = undefined;
      yield { phase: prunes ? "prune" : "branch", node };
    }
  }
}
