import { clsx } from "clsx";
import type { ReactNode } from "react";

const sizes = {
  tiny: "size-5 text-[9px]",
  small: "size-8 text-xs",
  medium: "size-10 text-sm",
  large: "size-14 text-lg",
  huge: "size-20 text-2xl",
};
export type AvatarSize = keyof typeof sizes;

// Around the colour wheel, leaving out the muddy yellows.
const hues = [15, 55, 155, 190, 230, 270, 305, 340];

type Props = {
  of: { id: string; name: string; avatarUrl?: string | null };
  size?: AvatarSize;
  /** Shown on a rounded square, in place of initials: for what is not a person. */
  icon?: ReactNode;
  /** Initials on a rounded square. */
  isSquare?: boolean;
  /** Laid over a corner, such as a presence dot. */
  children?: ReactNode;
};

/** Decorative: the name always stands beside it. */
export function Avatar({ of, size = "medium", icon, isSquare, children }: Props): ReactNode {
  const hue = hues[Number.parseInt(of.id.slice(-6), 16) % hues.length];
  return (
    <span className={clsx("relative inline-flex shrink-0 select-none", sizes[size])}>
      <span
        aria-hidden
        data-initials={of.avatarUrl || icon ? "" : initialsOf(of.name)}
        className={clsx(
          "flex size-full items-center justify-center overflow-hidden font-semibold before:content-[attr(data-initials)] [&_svg]:size-[45%]",
          icon || isSquare ? "rounded-[30%]" : "rounded-full",
        )}
        style={{
          background: `light-dark(oklch(0.91 0.06 ${hue}), oklch(0.38 0.08 ${hue}))`,
          color: `light-dark(oklch(0.38 0.12 ${hue}), oklch(0.92 0.06 ${hue}))`,
        }}
      >
        {of.avatarUrl ? <img src={of.avatarUrl} alt="" className="size-full object-cover" /> : icon}
      </span>
      {children}
    </span>
  );
}

const letters = new Intl.Segmenter();

function initialsOf(name: string): string {
  const initials = name.split(" ").map((word) => letters.segment(word).containing(0)?.segment ?? "");
  return initials.slice(0, 2).join("").toLocaleUpperCase();
}
