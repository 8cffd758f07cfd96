import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/print.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import { company } from './app/company.svelte';
import { environment } from './shared/environment.svelte';

await Promise.all([environment.load(), company.load()]);
mount(App, { target: document.body });
