/** The Web Lock that a window holds for as long as it shows a case. */
export const caseLockName = (uuid: string) => `case ${uuid}`;
