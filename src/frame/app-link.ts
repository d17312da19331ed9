import type { FrameMessage, Reply, Request } from '../page/scripted/messages';

/** The frame's end of its port to the app. */
export class AppLink {
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #lastId = 0;

  constructor(private readonly port: MessagePort) {
    port.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.#waiting.get(data.id)?.(data);
      this.#waiting.delete(data.id);
    };
  }

  tell(message: FrameMessage): void {
    this.port.postMessage(message);
  }

  ask<Result>(request: Request): Promise<Result> {
    const id = (this.#lastId += 1);
    this.tell({ type: 'request', id, request });
    return new Promise((resolve, reject) =>
      this.#waiting.set(id, ({ failed, result }) =>
        failed ? reject(new Error(`The app could not ${request.type}.`)) : resolve(result as Result),
      ),
    );
  }
}
