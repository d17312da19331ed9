/** Bad input, not a fault of ours. The message names the cause and is shown to the user as it is. */
export class Refusal extends Error {
  override name = 'Refusal';
}
