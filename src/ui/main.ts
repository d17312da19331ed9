import { mount } from 'svelte';
import '../page/theme/theme.css';
import { takeStartLink } from './field/addresses';
import { listenForInstallPrompt } from './offline/install-prompt.svelte';
import { install } from './offline/installation.svelte';
import { update } from './offline/update.svelte';
import App from './shell/App.svelte';
import { deviceMode } from './shell/device-mode.svelte';
import './shell/layout.css';
import { syncIfAutomatic } from './sync/start';

if (isSecureContext) {
  void deviceMode.read().then(() => deviceMode.known && syncIfAutomatic());
  takeStartLink();
  install();
  update.watch();
  listenForInstallPrompt();
}
mount(App, { target: document.body });
