import './styles/tokens.css';
import './styles/page.css';
import './styles/controls.css';
import { render } from 'preact';
import { App } from './app.js';

render(<App />, document.getElementById('app') ?? document.body);
