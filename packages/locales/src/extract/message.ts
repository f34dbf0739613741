/** English text that needs translating, and a file in which it stands. */
export type Message = { text: string; context?: string; file: string };
