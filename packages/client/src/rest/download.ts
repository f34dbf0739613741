/** The file has the name that the server gave it, or else an empty one. */
export async function readDownload(response: Response): Promise<File> {
  const name = readFileName(response.headers.get("content-disposition") ?? "");
  return new File([await response.blob()], name, { type: response.headers.get("content-type") ?? "" });
}

function readFileName(disposition: string): string {
  const parameters = new Map(
    Array.from(
      disposition.matchAll(/;\s*([\w*]+)=(?:"((?:\\.|[^"\\])*)"|([^;\s]*))/g),
      ([, key, quoted, bare]) => [key?.toLowerCase(), quoted?.replace(/\\(.)/g, "$1") ?? bare],
    ),
  );
  const encoded = parameters.get("filename*")?.match(/^utf-8'[^']*'(.*)/i)?.[1];
  return encoded ? decodeURIComponent(encoded) : (parameters.get("filename") ?? "");
}
