import { expect, test } from 'vitest';
import { easyMarket } from '../markets.js';
import { SMALL, sandbox } from '../sandbox.js';

const verify = (solution, flags = '', bids = SMALL) =>
  sandbox({ 'bids.csv': bids, solution }).run(`second-price verify bids.csv solution ${flags}`);

test('accepts what solve pipes to it, for the problem that was solved', async () => {
  const result = await sandbox({ 'bids.csv': SMALL }).run(
    'second-price solve bids.csv -p 2ppm --json | second-price verify bids.csv -',
  );
  expect(result).toEqual({ stdout: 'Valid for 2PPM, with profit 1.\n', stderr: '', code: 0 });
});

test('accepts a table that a spreadsheet has saved again', async () => {
  const saved = Buffer.from(
    '\ufeffMy plan\r\n\r\n Winner ;GOOD;Note\r\nbo;lamp;agreed\r\n',
    'utf16le',
  );
  expect(await verify(saved)).toMatchObject({ stdout: 'Valid for 2PM, with profit 1.\n', code: 0 });
});

test('the solution may have an encoding of its own', async () => {
  const saved = Buffer.from('good,winner\n\xe4\xee\xec,ann\n', 'latin1');
  const bids = 'good,bidder\nдом,ann\nдом,bo\n';
  const { stdout } = await verify(saved, '--solution-encoding windows-1251', bids);
  expect(stdout).toBe('Valid for 2PM, with profit 1.\n');
});

test('lists each fault of an edited table, and exits 1', async () => {
  const edited = 'good,winner,runnerUp\nlamp,ann,cy\nvase,ann,\nrug,bo,\nlamp,bo,\n';
  const { stdout, code } = await verify(edited);
  expect(stdout.split('\n')).toEqual([
    'Invalid for 2PM, with 5 faults:',
    '  "rug" is not a good of this market.',
    '  "lamp" is listed twice.',
    '  "ann" wins both "lamp" and "vase".',
    '  "cy" is the runner-up of "lamp" without a bid on it.',
    '  "ann" wins "vase" without a bid on it.',
    '',
  ]);
  expect(code).toBe(1);
});

test('finds a false profit in edited JSON, and --problem overrules the file', async () => {
  const edited = { problem: '2pm', profit: 2, allocation: [{ good: 'lamp', winner: 'ann' }] };
  const { stdout, code } = await verify(JSON.stringify(edited, null, 2), '--problem 2ppm --json');
  expect(JSON.parse(stdout)).toEqual({
    problem: '2ppm',
    valid: false,
    profit: 1,
    errors: [
      '"vase" has no winner, which 2PPM requires.',
      'The solution claims a profit of 2, but earns 1.',
    ],
  });
  expect(code).toBe(1);
});

test('shows the first twenty faults', async () => {
  const { stdout } = await verify('good,winner\ng0,a0\n', '-p 2ppm', easyMarket(31));
  expect(stdout).toMatch(
    /^Invalid for 2PPM, with 30 faults:\n(.*has no winner.*\n){20} {2}… and 10 more/,
  );
});

test('a solution that cannot be read is bad input, with its line', async () => {
  const result = await verify('{\n"allocation": [\n{"good": lamp}]}');
  expect(result).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/^error: solution:3: .*\n$/),
    code: 2,
  });
});
