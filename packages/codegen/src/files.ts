/** The text of generated files, by path. */
export type Files = Record<string, string>;

export const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
