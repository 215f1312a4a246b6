import type { Problem } from '@second-price/solver';
import type { VNode } from 'preact';
import { Choice } from './choice.js';

const problems = [
  { value: '2pm', title: '2PM', detail: 'goods may go unsold' },
  { value: '2ppm', title: '2PPM', detail: 'every good must sell' },
] as const;

export function ProblemChoice(props: {
  value: Problem;
  onChange: (value: Problem) => void;
}): VNode {
  return <Choice label="Problem" options={problems} {...props} />;
}
