/** Whether the browser has promised to keep this app's data when it runs short of space. Unknown at first. */
export const persistence = $state<{ granted?: boolean }>({});

/** Firefox asks the user, and answers only when they do. Others decide by themselves. */
export async function askForPersistence(): Promise<void> {
  const storage: Partial<StorageManager> = navigator.storage ?? {};
  persistence.granted = (await storage.persisted?.()) ?? false;
  if (!persistence.granted) persistence.granted = (await storage.persist?.()) ?? false;
}
