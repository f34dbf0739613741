import type { App } from "./image-tag.ts";

/** Where the images run. To deploy somewhere else, implement this and use it in scripts/deploy.ts. */
export type Host = Disposable & {
  /** Does nothing if the app runs this image. If it does not become healthy, leaves the last one running and throws. */
  deploy(app: App, image: string): void;
  /** Returns to the image before the current one. */
  rollBack(app: App): void;
  /** Brings everything around the apps, such as the proxy, up to date. */
  applyConfiguration(): void;
};
