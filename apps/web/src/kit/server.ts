// `#kit/server`: for server components, which cannot load the stores of `#kit`.

export { serverT } from "../server/language.ts";
export { serverApi, siteUrl } from "../server/request.ts";
export { homePath } from "../shell/home-path.ts";
