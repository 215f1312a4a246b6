import { expect, it } from 'vitest';
import { type Visit, inBrowser, visit } from './visit.js';

/** Steps to the end by keyboard, and returns each step's result. */
async function resultsOf(site: Visit) {
  const results = [await site.page.locator('.result').innerText()];
  while ((await site.button('Next').getAttribute('aria-disabled')) === 'false') {
    await site.button('Next').press('ArrowRight');
    await site.sees(new RegExp(`step ${results.length + 1} of`, 'i'));
    results.push(await site.page.locator('.result').innerText());
  }
  return results.map((result) => result.replace(/\s/g, ' '));
}

inBrowser('How it works', () => {
  it('steps through Theorem 4 on Figure 3, forward and back, then on random graphs', async () => {
    const site = await visit('#how');
    expect(await resultsOf(site)).toEqual([
      '15 − 10 = 5 losers',
      '10 vertices, 15 edges',
      'ν = 4 edges, 8 goods',
      'ν ≤ (10 + 1 − 3) / 2 = 4',
      '3 cycles, 1 path',
      'Profit n/2 + ν = 5 + 4 = 9',
    ]);
    expect(await site.page.locator('.network .mark.earns').count()).toBe(9);
    await site.press('Back');
    await site.sees('Cycles and paths');
    await site.press('Next');
    await site.press('Random tree');
    await site.sees(/Profit n\/2 \+ ν = [79] \+/);
    await site.press('Random graph');
    await site.sees('Profit n/2 + ν = 5 +');
  });

  it('makes every good earn by Theorem 7', async () => {
    const site = await visit('#how');
    await site.page.getByLabel('Theorem 7').check();
    await site.sees('14 − 7');
    expect((await resultsOf(site)).slice(-2)).toEqual(['3 + 1 = 4 losers', 'Profit 7 of 7']);
  });

  it('grows fractions and rounds them, and the profit never falls', async () => {
    const site = await visit('#how');
    await site.page.getByLabel('Continuous greedy').check();
    await site.sees('Start with no losers');
    const profits = (await resultsOf(site)).map((result) => Number(/[\d.]+/.exec(result)));
    expect(profits).toEqual(profits.toSorted((a, b) => a - b));
    expect(profits[0]).toBe(0);
    expect(profits.some((profit) => !Number.isInteger(profit))).toBe(true);
    expect(await site.page.locator('.network .mark.earns').count()).toBe(profits.at(-1));
    expect(new Set(await site.page.locator('.bar text').allTextContents())).toEqual(new Set('01'));

    // Their walks differ in length, and each is opened at or near its end.
    for (let market = 0; market < 4; market++) {
      await site.press('Random market');
      await site.button('Next').press('ArrowRight');
      await site.sees(/profit [\d.]+/i);
    }
  });
});

inBrowser('Why it is hard', () => {
  it('follows a vertex cover of K4, and reads one back from the solver', async () => {
    const site = await visit('#hard');
    const gadget = site.region('Vertex cover');
    await site.sees('Profit 10 = 14 − 1 chosen − 3 uncovered', gadget);
    for (const vertex of 'BCD') await site.press(`Vertex ${vertex}`);
    await site.sees('Profit 10 = 14 − 4 chosen − 0 uncovered', gadget);
    await site.press('Solve the market', gadget);
    await site.sees('Profit 11 = 14 − 3 chosen − 0 uncovered', gadget);
    expect(await gadget.locator('.network .mark.earns').count()).toBe(11);
  });

  it('follows a choice of k sets, and reads the best back from the solver', async () => {
    const site = await visit('#hard');
    const gadget = site.region('Max k-Cover');
    await site.sees('Profit 12 = 2 × 5 covered + 2 dummies', gadget);
    await site.press('Set A 1 2 3');
    await site.sees('Profit 10 = 2 × 4 covered', gadget);
    await site.press('Solve the market', gadget);
    await site.sees('Profit 14 = 2 × 6 covered', gadget);
  });
});
