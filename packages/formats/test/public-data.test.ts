import { createReadStream, readdirSync } from 'node:fs';
import { inspect } from '@second-price/solver';
import { describe, expect, test } from 'vitest';
import { hasPublicData, publicData } from '../../../tooling/public-data.js';
import { readGraph, readMarket, readSetSystem } from '../src/index.js';
import { expectFault } from './reading.js';

const open = (read, path, options = {}) =>
  read(createReadStream(publicData(path)), { name: path, ...options });

describe.skipIf(!hasPublicData('the public files of formats'))('public data', () => {
  test.each([
    ['bids/ebay.csv', { good: 'auctionid' }, [628, 3387, 5173]],
    ['bids/adwords.csv', { bidder: 1 }, [99, 100, 663]],
    ['bids/tenders-america.csv', {}, [3754, 120, 7004]],
    ['bids/tenders-japan.csv', {}, [1080, 1665, 13510]],
    ['bids/reviews-aamas-2015.csv', {}, [463, 180, 1257]],
    ['bids/reviews-ai-3.csv', {}, [160, 134, 824]],
    ['bids/projects-2014.csv', {}, [89, 51, 304]],
    ['bids/yahoo-keywords.csv', {}, [3000, 2000, 92345]],
    ['bids/authors-cond-mat.csv', {}, [16726, 22015, 58595]],
    ['formats/out.moreno_crime_crime', {}, [829, 551, 1476]],
  ])('%s has its goods, bidders and bids', async (path, options, sizes) => {
    const { market } = await open(readMarket, path, options);
    expect([market.goodCount, market.bidderCount, market.bidCount]).toEqual(sizes);
  });

  test('columns that are in doubt are asked for, and drops are counted', async () => {
    await expectFault(open(readMarket, 'bids/ebay.csv'), 1, '--good auctionid or --good item');
    await expectFault(open(readMarket, 'bids/adwords.csv'), 1, '--bidder');
    const { notes } = await open(readMarket, 'bids/ebay.csv', { good: 'auctionid' });
    expect(notes.join()).toMatch(/repeated bids.*no bidder in 16 rows/);
  });

  test.each(
    Object.entries({
      lp_e226: 223,
      lp_afiro: 27,
      ash219: 85,
      Erdos971: 414,
      west0479: 479,
      cha: 3,
      full: 3,
      skew_int32: 6,
    }),
  )('%s.mtx has the structural rank %i', async (name, rank) => {
    const { market, notes } = await open(readMarket, `formats/${name}.mtx`);
    expect(inspect(market).maximumMatching).toBe(rank);
    if (name === 'west0479') expect(notes.join()).toContain('22 stored zeros');
    const { graph } = await open(readGraph, `formats/${name}.mtx`, { bipartite: true });
    expect(graph.edgeCount).toBe(market.bidCount);
  });

  test.each([
    ['formats/ca-GrQc.txt', 5242, 14496],
    ['formats/anna.col', 138, 493],
    ['formats/out.moreno_crime_crime', 829 + 551, 1476],
    ['matching/random_n2000_m10000.edge', 2000, 10000],
    ['vertex-cover/petersen_graph.gr', 10, 15],
  ])('%s has %i vertices and %i edges', async (path, vertexCount, edgeCount) => {
    expect((await open(readGraph, path)).graph).toMatchObject({ vertexCount, edgeCount });
  });

  test('every PACE file is read', async () => {
    for (const folder of ['dominating-set', 'vertex-cover']) {
      for (const file of readdirSync(publicData(folder))) {
        expect((await open(readGraph, `${folder}/${file}`)).format).toBe('pace');
      }
    }
  });

  test('scp41 has 200 elements and 1,000 sets', async () => {
    const { elementCount, sets } = await open(readSetSystem, 'set-cover/scp41.txt');
    expect([elementCount, sets.length]).toEqual([200, 1000]);
  });
});
