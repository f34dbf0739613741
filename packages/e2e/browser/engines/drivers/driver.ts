/** One device's actions, in the form that both versions of WebDriver take: https://w3c.github.io/webdriver/#actions */
export type Input = { id: string; type: "key" | "pointer"; actions: object[] };

/**
 * The four commands that the tests need. No library drives both of Debian's browsers: Selenium and WebdriverIO need
 * geckodriver, which Debian lacks, and Puppeteer has no WebKit.
 */
export type Driver = AsyncDisposable & {
  goto(url: string): Promise<unknown>;
  /** Runs an expression that gives a string. */
  evaluate(expression: string): Promise<string>;
  perform(input: Input): Promise<unknown>;
  /** A PNG, in base64. */
  screenshot(): Promise<string>;
};

export const windowSize = { width: 1280, height: 800 };
