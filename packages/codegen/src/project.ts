/** What the documents and the generated packages are called. */
export const project = { title: "Duplex", packageName: "duplex-client", version: "1.0.0" };
