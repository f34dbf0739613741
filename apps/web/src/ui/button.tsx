import { clsx } from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const variants = {
  // Not `bg-accent`, which is a tint once a shadcn/ui trigger has given the button its `data-slot`.
  primary: "bg-primary text-white shadow-xs hover:brightness-95",
  secondary: "border bg-raised text-ink shadow-xs hover:bg-subtle",
  ghost: "text-muted hover:bg-subtle hover:text-ink",
  danger: "bg-danger text-white shadow-xs hover:brightness-95",
};
const sizes = { small: "h-8 px-3 text-[13px]", medium: "h-10 px-4" };
const iconSizes = { small: "size-7 [&_svg]:size-4", medium: "size-9 [&_svg]:size-[18px]", large: "size-14" };
const base =
  "inline-flex shrink-0 items-center justify-center gap-2 whitespace-nowrap rounded-lg font-medium disabled:pointer-events-none disabled:opacity-45";

type Look = { variant?: keyof typeof variants; size?: keyof typeof sizes; icon?: LucideIcon };

/** A pending button ignores clicks but is not `disabled`, which would drop the keyboard's focus. */
export function Button({
  variant = "primary",
  size = "medium",
  icon: Icon,
  isPending = false,
  className,
  children,
  onClick,
  ...props
}: Look & ComponentProps<"button"> & { isPending?: boolean }): ReactNode {
  return (
    <button
      type="button"
      aria-disabled={isPending || undefined}
      onClick={isPending ? (event) => event.preventDefault() : onClick}
      className={clsx(base, variants[variant], sizes[size], className)}
      {...props}
    >
      {isPending ? <LoaderCircle className="size-4 animate-spin" /> : Icon && <Icon className="size-4" />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant = "primary",
  size = "medium",
  icon: Icon,
  className,
  children,
  ...props
}: Look & ComponentProps<typeof Link>): ReactNode {
  return (
    <Link className={clsx(base, variants[variant], sizes[size], className)} {...props}>
      {Icon && <Icon className="size-4" />}
      {children}
    </Link>
  );
}

type IconLook = {
  /** Read out by screen readers, and shown on hover. */
  label: string;
  icon: LucideIcon;
  variant?: keyof typeof variants;
  size?: keyof typeof iconSizes;
};

export function IconButton({
  label,
  icon: Icon,
  variant = "ghost",
  size = "medium",
  className,
  ...props
}: IconLook & ComponentProps<"button">): ReactNode {
  const classes = clsx(base, variants[variant], iconSizes[size], className);
  return (
    <button type="button" aria-label={label} title={label} className={classes} {...props}>
      <Icon />
    </button>
  );
}

export const textLinkClass = "rounded font-medium text-accent-ink underline-offset-2 hover:underline";

export function TextLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link className={textLinkClass} {...props} />;
}
