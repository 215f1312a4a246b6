import { library } from '../../tooling/tsup.js';

export default {
  ...library,
  entry: ['src/index.ts', 'src/edmonds-blossom.ts'],
  // `require` must give the drop-in function itself. This option declares it so in the types, but
  // changes the code only if CJS is split into chunks, which slows it. The plugin does that part.
  cjsInterop: true,
  plugins: [
    {
      name: 'export-the-default',
      renderChunk: (code: string, { path }: { path: string }) =>
        path.endsWith('edmonds-blossom.cjs')
          ? { code: `${code}module.exports = module.exports.default;\n` }
          : undefined,
    },
  ],
};
