import { Random } from '@second-price/graph';
import { type solve, verify } from '@second-price/solver';
import { type Claim, type Finding, type Trial, worse } from './claim.js';

export interface Checked {
  readonly claim: string;
  readonly statement: string;
  readonly instances: number;
  readonly worstCase: string;
  readonly holds: boolean;
}

/** Tests a claim on all its instances. An algorithm that throws fails the claim. */
export async function check(claim: Claim, seed: number, solver: typeof solve): Promise<Checked> {
  const random = new Random(seed);
  const earn: Trial['earn'] = async (market, problem, algorithm) => {
    const { allocation } = await solver(market, { problem, algorithm, seed });
    const { valid, profit, errors } = verify(market, { problem, allocation });
    if (!valid) throw new Error(errors[0]);
    return profit;
  };

  const findings: Finding[] = [];
  for (let index = 0; index < claim.instances; index++) {
    try {
      findings.push(await claim.test({ index, random, earn }));
    } catch (error) {
      findings.push({ holds: false, margin: -Infinity, text: String(error) });
    }
  }
  const { text, holds } = findings.reduce(worse);
  const { name, statement } = claim;
  return { claim: name, statement, instances: findings.length, worstCase: text, holds };
}
