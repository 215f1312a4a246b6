import './how.css';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { Choice } from '../controls/choice.js';
import { Icon } from '../controls/icon.js';
import { Legend } from '../drawing/legend.js';
import { Network } from '../drawing/network.js';
import { type Lesson, lessons } from './lessons.js';

const options = lessons.map((lesson) => ({ ...lesson, value: lesson }));
const arrows: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function How(): VNode {
  const [lesson, setLesson] = useState(lessons[0]);
  return (
    <div class="stack loose">
      <div class="how-heading">
        <header>
          <h1>Choose the losers first.</h1>
          <p class="lede">
            Three algorithms from the paper that sell every good and still earn. Each picture is a
            real intermediate result of the solver.
          </p>
        </header>
        <Choice label="Algorithm" options={options} value={lesson} onChange={setLesson} />
      </div>
      <Stepper key={lesson.title} lesson={lesson} />
    </div>
  );
}

function Stepper({ lesson }: { lesson: Lesson }): VNode {
  const [{ source, seed }, setMarket] = useState({ source: lesson.markets[0], seed: 1 });
  const [wanted, setPosition] = useState(0);
  const { placement, steps } = useMemo(
    () => lesson.walk(source.make(seed)),
    [lesson, source, seed],
  );
  // Another market keeps the step, but its walk may be shorter.
  const position = Math.min(wanted, steps.length - 1);
  const step = steps[position];
  const move = (by: number): void => {
    setPosition(Math.max(0, Math.min(steps.length - 1, position + by)));
  };

  return (
    <section
      class="card stepper"
      aria-label={lesson.title}
      onKeyDown={(event) => {
        move(arrows[event.key] ?? 0);
      }}
    >
      <figure class="stack">
        <Network
          description={`${step.title}. ${step.result}.`}
          placement={placement}
          looks={step.looks}
        >
          {step.underlay}
        </Network>
        <Legend entries={step.legend} />
      </figure>

      <div class="stack">
        <div class="row apart">
          <p class="eyebrow">
            Step {position + 1} of {steps.length}
          </p>
          <div class="row">
            <Button
              inactive={position === 0}
              onClick={() => {
                move(-1);
              }}
            >
              <Icon name="back" /> Back
            </Button>
            <Button
              look="primary"
              inactive={position === steps.length - 1}
              onClick={() => {
                move(1);
              }}
            >
              Next <Icon name="forward" />
            </Button>
          </div>
        </div>
        <div class="progress" aria-hidden="true">
          {steps.map((_, at) => (
            <span key={at} class={at <= position ? 'passed' : ''} />
          ))}
        </div>
        <div class="stack telling" aria-live="polite">
          <h2>{step.title}</h2>
          <p>{step.text}</p>
          <p class="result">{step.result}</p>
        </div>
      </div>

      <div class="row markets" role="group" aria-label="Other markets">
        {lesson.markets.map((market) => (
          <Button
            key={market.title}
            look="quiet"
            onClick={() => {
              setMarket({ source: market, seed: seed + 1 });
            }}
          >
            {market.title}
          </Button>
        ))}
      </div>
    </section>
  );
}
