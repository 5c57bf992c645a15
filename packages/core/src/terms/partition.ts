/** A partition of 0 … n-1 that can be refined in time proportional to the number of marked elements. */
export class Partition {
  /** How many sets there are. */
  count: number;
  /** The elements, with those of each set side by side and the marked ones first. */
  readonly elements: Int32Array;
  /** By set: its range in `elements`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** By element. */
  readonly setOf: Int32Array;
  private readonly location: Int32Array;
  private readonly markedCount: Int32Array;
  private readonly touched: number[] = [];

  /** `sets` gives each element's first set. Each of 0 … count-1 must occur. */
  constructor(sets: ArrayLike<number>, count: number) {
    const size = sets.length;
    const memory = new Int32Array(6 * size);
    [this.elements, this.start, this.end, this.setOf, this.location, this.markedCount] =
      [0, 1, 2, 3, 4, 5].map(part => memory.subarray(part * size, (part + 1) * size));
    this.count = count;
    this.setOf.set(sets);

    const { elements, start, end, setOf, location } = this;
    for (let element = 0; element < size; element++) end[setOf[element]]++;
    for (let set = 0, offset = 0; set < count; set++) {
      start[set] = offset;
      offset += end[set];
      end[set] = start[set];
    }
    for (let element = 0; element < size; element++) {
      location[element] = end[setOf[element]]++;
      elements[location[element]] = element;
    }
  }

  /** An element may be marked at most once between splits. */
  mark(element: number): void {
    const { elements, location } = this;
    const set = this.setOf[element];
    const from = location[element];
    const to = this.start[set] + this.markedCount[set];
    elements[from] = elements[to];
    location[elements[from]] = from;
    elements[to] = element;
    location[element] = to;
    if (this.markedCount[set]++ === 0) this.touched.push(set);
  }

  /** Parts the marked elements of each set from the others. The smaller part becomes the new set. */
  split(): void {
    const { elements, start, end, setOf, markedCount, touched } = this;
    for (let set = touched.pop(); set !== undefined; set = touched.pop()) {
      const border = start[set] + markedCount[set];
      markedCount[set] = 0;
      if (border === end[set]) continue;
      const part = this.count++;
      if (border - start[set] <= end[set] - border) {
        start[part] = start[set];
        end[part] = start[set] = border;
      } else {
        end[part] = end[set];
        start[part] = end[set] = border;
      }
      for (let index = start[part]; index < end[part]; index++) setOf[elements[index]] = part;
    }
  }
}
