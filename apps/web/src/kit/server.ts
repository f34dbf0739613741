// `#kit/server`: for server components, which cannot load the stores of `#kit`.

export { serverApi, siteUrl } from "../server/request.ts";
export { homePath } from "../shell/home-path.ts";
