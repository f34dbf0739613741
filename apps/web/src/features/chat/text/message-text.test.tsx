import { render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { MessageText } from "./message-text.tsx";

test.each(["http://example.com", "HTTPS://example.com", "www.example.com"])(
  "%s becomes a link in a text without marks",
  async (address) => {
    const { container } = render(<MessageText text={`See ${address} today`} />);
    expect(container.textContent).toBe(`See ${address} today`);

    await screen.findByRole("link", { name: address });
    expect(container.textContent).toBe(`See ${address} today`);
  },
);
