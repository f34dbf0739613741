// 16px on phones, because iOS zooms in on a smaller field.
export const inputClass =
  "h-10 w-full rounded-lg border border-line-strong bg-surface px-3 text-base outline-offset-[-1px] md:text-sm";
