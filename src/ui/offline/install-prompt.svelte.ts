interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Chrome and Edge let a page open their dialog for installing it, once. */
export const installPrompt = $state<{ show?: () => void }>({});

export function listenForInstallPrompt(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault(); // Or the browser's own banner could come up in an interview.
    installPrompt.show = () => {
      installPrompt.show = undefined;
      void (event as InstallPrompt).prompt();
    };
  });
}
