/** `field` hides the researcher's tools and other people's answers. `kiosk` shows one study and nothing else. */
export const deviceMode = $state<{ current: 'office' | 'field' | 'kiosk' }>({ current: 'office' });
