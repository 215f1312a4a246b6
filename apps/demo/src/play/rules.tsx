import type { VNode } from 'preact';
import { addressOf } from './address.js';
import { impossible, opening, puzzle } from './examples.js';

/** `address` holds the market on the board. */
export function Rules({ address }: { address: string }): VNode {
  const showBoard = (): void => {
    // The opening market is not in the address yet, and Back should return to it too.
    history.replaceState(null, '', address);
    scrollTo({ top: 0 });
  };

  return (
    <div class="asides">
      <section>
        <h2>Why the runner-up?</h2>
        <p>
          In a second-price auction, the winner pays the second-highest bid. Here every bid is a yes
          or a no, so the price is 1 if someone else said yes, and 0 if no one did.
        </p>
      </section>
      <section>
        <h2>Where is the catch?</h2>
        <p>
          A bidder who wins is out of the running for everything else. A bidder who loses can be
          runner-up many times over. So the whole art is to choose who loses.
        </p>
      </section>
      <section>
        <h2>What next?</h2>
        <p>
          Try{' '}
          <a href={addressOf(puzzle)} onClick={showBoard}>
            a harder market
          </a>
          , see{' '}
          <a href={addressOf(impossible)} onClick={showBoard}>
            one that cannot sell out
          </a>
          , or{' '}
          <a href={addressOf(opening)} onClick={showBoard}>
            start over
          </a>
          . Then bring <a href="#data">your own bids</a>, by the thousand.
        </p>
      </section>
    </div>
  );
}
