import { act, render, screen } from "@testing-library/react";
import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { defineProxy, defineStore, defineValue, MultiProvider } from "./index.ts";

function setUp() {
  const life = { built: 0, running: 0, started: 0 };
  const Cart = defineStore("Cart", ({ set, effect }, apples = 0) => {
    life.built++;
    effect(() => {
      life.started++;
      life.running++;
      return () => life.running--;
    });
    return { apples, pears: 0, add: (fruit) => set((cart) => ({ [fruit]: cart[fruit] + 1 })) };
  });
  const Apples = vi.fn(() => <p>{Cart.useSelect((cart) => cart.apples)} apples</p>);
  const Buttons = vi.fn(() => {
    const { add } = Cart.useRead();
    return ["apples", "pears"].map((fruit) => (
      <button key={fruit} type="button" aria-label={fruit} onClick={() => add(fruit)} />
    ));
  });
  return { life, Cart, Apples, Buttons };
}

const add = (fruit) => act(() => screen.getByLabelText(fruit).click());

describe("a provider", () => {
  test("creates its store on first use, keeps it while unused, and disposes of it", () => {
    const { life, Cart, Apples } = setUp();
    const view = render(<Cart.Provider />);
    expect(life).toEqual({ built: 0, started: 0, running: 0 });

    view.rerender(
      <Cart.Provider>
        <Apples />
      </Cart.Provider>,
    );
    view.rerender(<Cart.Provider />);
    expect(life).toEqual({ built: 1, started: 1, running: 1 });

    view.unmount();
    expect(life.running).toBe(0);
  });

  test("that is eager needs no user", () => {
    const { life, Cart } = setUp();
    render(<Cart.Provider isEager />);
    expect(life.running).toBe(1);
  });

  test("replaces its store when its input changes", () => {
    const { life, Cart, Apples } = setUp();
    const view = render(
      <Cart.Provider input={1}>
        <Apples />
      </Cart.Provider>,
    );
    view.rerender(
      <Cart.Provider input={2}>
        <Apples />
      </Cart.Provider>,
    );

    expect(view.container.textContent).toBe("2 apples");
    expect(life).toEqual({ built: 2, started: 2, running: 1 });
  });

  test("overrides an outer one", () => {
    const { Cart, Apples, Buttons } = setUp();
    const view = render(
      <Cart.Provider input={1}>
        <Apples />
        <Cart.Provider input={10}>
          <Apples />
          <Buttons />
        </Cart.Provider>
      </Cart.Provider>,
    );
    add("apples");
    expect(view.container.textContent).toBe("1 apples11 apples");
  });

  test("of an existing value builds nothing, and passes on a new value", () => {
    const { life, Cart, Apples } = setUp();
    const apples = <Apples />;
    const view = render(<Cart.ValueProvider value={{ apples: 3 }}>{apples}</Cart.ValueProvider>);
    view.rerender(<Cart.ValueProvider value={{ apples: 3, pears: 1 }}>{apples}</Cart.ValueProvider>);
    expect(Apples).toHaveBeenCalledTimes(1);

    view.rerender(<Cart.ValueProvider value={{ apples: 4 }}>{apples}</Cart.ValueProvider>);
    expect(view.container.textContent).toBe("4 apples");
    expect(life.built).toBe(0);
  });

  test("that is missing is named, with whoever needed it", () => {
    const { Cart, Apples } = setUp();
    const Till = defineStore("Till", ({ read }) => read(Cart));

    expect(() => render(<Apples />)).toThrow("Put <Cart.Provider> above it");
    expect(() => render(<Till.Provider isEager />)).toThrow("Till needs Cart");
  });
});

describe("renders", () => {
  test("watch follows every change, select its own part, and read none", () => {
    const { Cart, Apples, Buttons } = setUp();
    const Everything = vi.fn(() => Cart.useWatch().pears);
    const Bystander = vi.fn(() => null);
    render(
      <Cart.Provider>
        <Everything />
        <Apples />
        <Buttons />
        <Bystander />
      </Cart.Provider>,
    );

    add("apples");
    add("pears");
    add("pears");

    expect(Everything).toHaveBeenCalledTimes(4);
    expect(Apples).toHaveBeenCalledTimes(2);
    expect(Buttons).toHaveBeenCalledTimes(1);
    expect(Bystander).toHaveBeenCalledTimes(1);
  });

  test("a selector may build a new array each time", () => {
    const { Cart, Buttons } = setUp();
    const List = vi.fn(() => Cart.useSelect((cart) => [cart.apples]).join());
    render(
      <Cart.Provider>
        <List />
        <Buttons />
      </Cart.Provider>,
    );

    add("pears");
    expect(List).toHaveBeenCalledTimes(1);
    add("apples");
    expect(List).toHaveBeenCalledTimes(2);
  });

  test("a Consumer re-renders without the component around it", () => {
    const { Cart, Buttons } = setUp();
    const Page = vi.fn(() => <Cart.Consumer>{(cart) => cart.pears}</Cart.Consumer>);
    const view = render(
      <Cart.Provider>
        <Page />
        <Buttons />
      </Cart.Provider>,
    );

    add("pears");

    expect(view.container.textContent).toBe("1");
    expect(Page).toHaveBeenCalledTimes(1);
  });
});

describe("a store that depends on others", () => {
  test("as a proxy, updates with each of them, and re-renders only for a new result", () => {
    const { Cart, Buttons } = setUp();
    const Price = defineValue("Price");
    const Total = defineProxy("Total", [Cart, Price], (cart, price) => cart.apples * price);
    const Bill = vi.fn(() => Total.useWatch());
    const shop = (
      <MultiProvider providers={[Cart.Provider, Total.Provider]}>
        <Bill />
        <Buttons />
      </MultiProvider>
    );
    const view = render(<Price.Provider value={2}>{shop}</Price.Provider>);

    add("apples");
    add("pears");
    expect(view.container.textContent).toBe("2");
    view.rerender(<Price.Provider value={5}>{shop}</Price.Provider>);
    expect(view.container.textContent).toBe("5");
    expect(Bill).toHaveBeenCalledTimes(3);
  });

  test("starts them first, though no component uses them", () => {
    const { life, Cart } = setUp();
    const sawRunning = vi.fn();
    const Till = defineStore("Till", ({ read, effect }) => {
      read(Cart);
      effect(() => void sawRunning(life.running));
      return {};
    });

    render(
      <Cart.Provider>
        <Till.Provider isEager />
      </Cart.Provider>,
    );

    expect(sawRunning.mock.calls).toEqual([[1]]);
  });

  test("observes outside state until it is disposed of", () => {
    const listeners = new Set();
    let degrees = 1;
    const thermometer = {
      get: () => degrees,
      subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
    };
    const Weather = defineStore("Weather", ({ set, observe }) => observe(thermometer, set));
    const view = render(
      <Weather.Provider>
        <Weather.Consumer>{String}</Weather.Consumer>
      </Weather.Provider>,
    );

    degrees = 2;
    act(() => [...listeners][0]());
    expect(view.container.textContent).toBe("2");

    view.unmount();
    expect(listeners.size).toBe(0);
  });
});

test("Strict Mode leaves one store running, and none after unmounting", () => {
  const { life, Cart, Apples, Buttons } = setUp();
  const view = render(
    <StrictMode>
      <Cart.Provider>
        <Apples />
        <Buttons />
      </Cart.Provider>
    </StrictMode>,
  );

  add("apples");
  expect(view.container.textContent).toBe("1 apples");
  expect(life).toEqual({ built: 1, started: 2, running: 1 });

  view.unmount();
  expect(life.running).toBe(0);
});

test("server rendering runs no effect, shares nothing between requests, and hydrates", async () => {
  const { life, Cart, Apples } = setUp();
  const page = (apples) => (
    <Cart.Provider input={apples}>
      <Apples />
    </Cart.Provider>
  );
  const container = document.createElement("div");

  expect(renderToString(page(1))).toContain(">1<");
  container.innerHTML = renderToString(page(2));
  expect(life).toEqual({ built: 2, started: 0, running: 0 });

  const onRecoverableError = vi.fn();
  await act(async () => hydrateRoot(container, page(2), { onRecoverableError }));
  expect(container.textContent).toBe("2 apples");
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(life.running).toBe(1);
});
