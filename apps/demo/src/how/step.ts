import type { ComponentChildren } from 'preact';
import type { LegendEntry } from '../drawing/legend.js';
import type { Looks, Placement } from '../drawing/network.js';

/** One picture of a walk through an algorithm, and what is said of it. */
export interface Step {
  title: string;
  text: string;
  /** The figure that this step arrives at. */
  result: string;
  looks: Looks;
  legend: readonly LegendEntry[];
  /** SVG to draw under the market. */
  underlay?: ComponentChildren;
}

export interface Walkthrough {
  placement: Placement;
  steps: readonly Step[];
}
