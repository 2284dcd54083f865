// The Gauss–Legendre rule of 12 points on [−1, 1], as its positive half.
export const GAUSS_PAIRS = 6;

const NODES = memory.data<f64>([
  0.1252334085114689, 0.3678314989981802, 0.5873179542866175, 0.7699026741943047, 0.9041172563704749,
  0.9815606342467192,
]);
const WEIGHTS = memory.data<f64>([
  0.24914704581340277, 0.2334925365383548, 0.20316742672306592, 0.16007832854334622, 0.10693932599531843,
  0.04717533638651183,
]);

export function gaussNode(pair: i32): f64 {
  return load<f64>(NODES + (usize(pair) << 3));
}

export function gaussWeight(pair: i32): f64 {
  return load<f64>(WEIGHTS + (usize(pair) << 3));
}
