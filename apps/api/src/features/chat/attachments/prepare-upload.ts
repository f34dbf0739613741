// Moved. This path stays for code of release 2 or before.
export { prepareUpload } from "#kit";
