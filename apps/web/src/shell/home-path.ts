/** Where the app starts. Nothing in it leads to `/`, which is so free for a landing page. */
export const homePath = "/home";
