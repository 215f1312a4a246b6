declare module 'edmonds-blossom-fixed' {
  /** The partner of each vertex, or -1. */
  export default function blossom(edges: number[][], maxCardinality?: boolean): number[];
}
