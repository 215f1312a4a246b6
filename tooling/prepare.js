// npm runs this when it installs from a git URL, before it packs dist/. It also runs on every
// install inside the checkout, where our own setup has no need of it.
import { ensureCliBuilt } from './build-cli.js';

if (!process.env.SECOND_PRICE_SETUP) await ensureCliBuilt();
