import type { Rule } from '../rule.js';

/** A good needs a bidder for each role that is open. With fewer it never earns. */
export const hopelessGood: Rule = {
  name: 'hopeless good',
  atGood(residual, good) {
    const { needsWinner, needsLoser, biddersLeft, problem } = residual;
    if (problem === '2ppm' && needsWinner[good]) return;
    if (biddersLeft[good] < needsWinner[good] + needsLoser[good]) residual.discard(good);
  },
};

/** A bidder without a seat cannot win, so it loses. */
export const seatlessBidder: Rule = {
  name: 'seatless bidder',
  atBidder(residual, bidder) {
    if (residual.seatsLeft[bidder] === 0) residual.lose(bidder);
  },
};

/** A bidder with one good wins it: any other winner can trade places with it and be runner-up. */
export const loneBid: Rule = {
  name: 'lone bid',
  atBidder(residual, bidder) {
    if (residual.seatsLeft[bidder] !== 1 || residual.unpricedLeft[bidder] > 1) return;
    const seat = residual.firstSeat(bidder);
    if (residual.unpricedLeft[bidder] === residual.needsLoser[seat]) residual.award(seat, bidder);
  },
};

/** The last bidder on a sold good loses: that earns 1, and giving up its own prize costs at most 1. */
export const lastRunnerUp: Rule = {
  name: 'last runner-up',
  only: '2pm',
  atGood(residual, good) {
    if (residual.needsWinner[good] || residual.biddersLeft[good] !== 1) return;
    residual.lose(residual.firstBidder(good));
  },
};
