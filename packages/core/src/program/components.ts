/**
 * The strongly connected components of a graph, each after those that it reaches (Tarjan's algorithm, without
 * recursion). Successors must be among `nodes`. Within a component, nodes keep their order.
 */
export function stronglyConnectedComponents<Node>(
  nodes: readonly Node[],
  successorsOf: (node: Node) => Iterable<Node>,
): Node[][] {
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const visitOrder = new Int32Array(nodes.length);
  const lowest = new Int32Array(nodes.length);
  const finished = new Uint8Array(nodes.length);
  const open: number[] = [];
  const path: { position: number; successors: Iterator<Node> }[] = [];
  const components: Node[][] = [];
  let visited = 0;

  const enter = (position: number): void => {
    visitOrder[position] = lowest[position] = ++visited;
    open.push(position);
    path.push({ position, successors: successorsOf(nodes[position])[Symbol.iterator]() });
  };
  const leave = (position: number): void => {
    path.pop();
    const parent = path.at(-1)?.position;
    if (parent !== undefined) lowest[parent] = Math.min(lowest[parent], lowest[position]);
    if (lowest[position] !== visitOrder[position]) return;
    const members = open.splice(open.lastIndexOf(position)).sort((first, second) => first - second);
    for (const member of members) finished[member] = 1;
    components.push(members.map((member) => nodes[member]));
  };

  for (let root = 0; root < nodes.length; root++) {
    if (!visitOrder[root]) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.successors.next();
      if (step.done) {
        leave(top.position);
        continue;
      }
      const next = positions.get(step.value)!;
      if (!visitOrder[next]) enter(next);
      else if (!finished[next]) lowest[top.position] = Math.min(lowest[top.position], visitOrder[next]);
    }
  }
  return components;
}
