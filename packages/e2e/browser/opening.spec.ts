import { inspect } from "./fixtures/inspect.ts";
import { rationRoundTrips } from "./fixtures/round-trips.ts";
import { button, expectConnected, signIn, signOut, visit } from "./fixtures/steps.ts";
import { createTeam } from "./fixtures/teams.ts";
import { expect, test } from "./fixtures/test.ts";

test("a page of the app shows after three round trips, and fetches nothing twice", async ({ ada }) => {
  const { page } = ada;
  const team = await createTeam(ada);
  const network = await rationRoundTrips(page);

  await network.open("/profile");
  await network.answer(/\/users\/me$/);
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue(ada.name);

  await network.release();
  await expectConnected(page);
  await expect(page.getByRole("navigation").getByRole("button", { name: team.name })).toBeVisible();
  expect(network.repeated()).toEqual([]);
});

test("the sign-in form is there before the scripts, and keeps what is typed out of the address", async ({
  ada,
  newVisitor,
}) => {
  const page = await newVisitor();
  const scripts = Promise.withResolvers<void>();
  await page.route(/\.js$/, (route) => scripts.promise.then(() => route.continue()));
  const pages: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() && pages.push(new URL(request.url()).search));
  await page.goto("/sign-in?next=/profile", { waitUntil: "commit" });

  await page.getByLabel("Email").fill(ada.email);
  await page.getByLabel("Password").fill(ada.password);
  await page.getByLabel("Password").press("Enter");
  scripts.resolve();
  await button(page, "Sign in").click();

  await expect(page).toHaveURL("/profile");
  expect(pages).toEqual(["?next=/profile"]);
});

test("signing out erases what is the user's, and signing in again revives the other tabs", async ({
  ada,
  allowErrors,
}) => {
  allowErrors(/status of 401/);
  const { page } = ada;
  const tab = await page.context().newPage();
  await Promise.all([visit(page, "/profile"), visit(tab, "/security")]);
  await tab.evaluate((id) => {
    for (const storage of [localStorage, sessionStorage]) storage.setItem(`note:${id}`, "Mine");
    localStorage.setItem("note:someone-else", "Theirs");
  }, ada.id);

  await signOut(page);
  await expect(tab).toHaveURL(/\/sign-in/);
  await expect
    .poll(() =>
      tab.evaluate(() =>
        Object.keys({ ...localStorage, ...sessionStorage }).filter((key) => key.startsWith("note:")),
      ),
    )
    .toEqual(["note:someone-else"]);

  await signIn(page, ada);
  await expectConnected(tab);
  await expect(tab).toHaveURL("/security");
});

test("a public page has the API's answer, its title and its OpenGraph tags in the HTML", async ({
  newVisitor,
  stack,
}) => {
  const page = await newVisitor({ javaScriptEnabled: false, userAgent: "facebookexternalhit/1.1" });
  const tag = (name: string) => page.locator(`head meta[property="og:${name}"]`);

  await page.goto("/welcome");

  await expect(page.getByRole("main")).toContainText("Passkey");
  await expect(page).toHaveTitle(/^Welcome to /);
  await expect(tag("title")).toHaveAttribute("content", await page.title());
  await expect(tag("description")).toHaveAttribute("content", "Anyone can create an account.");
  await expect(tag("image")).toHaveAttribute("content", `${stack.webUrl}/apple-icon`);
  // So the service worker keeps no page that reads the API.
  expect((await page.request.get("/welcome", { headers: { "x-offline-copy": "1" } })).status()).toBe(404);
});

test("nothing in the app leads to /, so a landing page can take it", async ({ ada, newVisitor }) => {
  const page = await newVisitor();
  const toRoot: string[] = [];
  page.on("request", (request) => new URL(request.url()).pathname === "/" && toRoot.push(request.url()));

  await page.goto("/welcome");
  await page.getByRole("link", { name: /^Open / }).click();
  await signIn(page, ada);
  await signOut(page);
  await signIn(page, ada);

  expect(toRoot).toEqual([]);
});

test("a component in shadcn/ui's conventions has the app's colours, in each theme", async ({
  newVisitor,
}) => {
  const page = await newVisitor();
  const [accent, muted] = [
    page.getByText("Password", { exact: true }),
    page.getByText("Passkey", { exact: true }),
  ];
  const light = {
    tint: "rgb(233, 232, 253)",
    pale: "rgb(239, 240, 245)",
    grey: "rgb(92, 98, 116)",
    edge: "rgba(0, 0, 0, 0)",
    brand: "rgb(80, 72, 229)",
  };
  const dark = {
    tint: "rgb(41, 40, 82)",
    pale: "rgb(40, 43, 56)",
    grey: "rgb(162, 168, 186)",
    edge: "rgb(68, 72, 89)",
    brand: "rgb(91, 84, 232)",
  };

  for (const [theme, colorScheme, colours] of [
    ["light", "dark", light],
    ["dark", "light", dark],
    ["system", "dark", dark],
    ["system", "light", light],
  ] as const) {
    await page.context().addCookies([{ name: "theme", value: theme, domain: "localhost", path: "/" }]);
    await page.emulateMedia({ colorScheme });
    await page.goto("/welcome");

    await expect(accent).toHaveCSS("background-color", colours.tint);
    await expect(muted).toHaveCSS("background-color", colours.pale);
    await expect(muted).toHaveCSS("color", colours.grey);
    // From its `dark:` class.
    await expect(muted).toHaveCSS("border-color", colours.edge);
    await expect(muted).toHaveCSS("border-radius", "6px");

    // The app's own classes keep their meaning, also inside such a component.
    await accent.evaluate((tag) =>
      tag.insertAdjacentHTML("beforeend", '<b class="bg-accent text-muted"></b>'),
    );
    await expect(accent.locator("b")).toHaveCSS("background-color", colours.brand);
    await expect(accent.locator("b")).toHaveCSS("color", colours.grey);
  }
  await inspect(page, "welcome");
});
