import type { Random } from '@second-price/graph';
import type { Core, Prizes } from '../core/core.js';
import { ExchangeSearch } from './exchange-search.js';
import type { Search } from './search.js';
import { WeightingSearch } from './weighting-search.js';

/** The search for a core's problem. Only 2PPM needs an allocation to start from. */
export function searchOf(core: Core, start: Prizes, random: Random): Search {
  return core.problem === '2ppm'
    ? new ExchangeSearch(core, start, random)
    : new WeightingSearch(core, random);
}
