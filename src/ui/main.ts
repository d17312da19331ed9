import { mount } from 'svelte';
import '../page/theme/theme.css';
import App from './shell/App.svelte';
import './shell/layout.css';

mount(App, { target: document.body });
