import './hard.css';
import type { VNode } from 'preact';
import { MaxCover } from './max-cover.js';
import { VertexCover } from './vertex-cover.js';

export function Hard(): VNode {
  return (
    <div class="stack loose">
      <header>
        <h1>Hard puzzles hide in markets.</h1>
        <p class="lede">
          Two NP-hard problems, each dressed up as a market where every good must sell. Whoever
          finds the best profit has solved the puzzle too. So unless P = NP, no fast method is
          always right, and none can promise more than 1&nbsp;−&nbsp;1/e of the best, about 63%.
        </p>
      </header>
      <VertexCover />
      <MaxCover />
    </div>
  );
}
