export const words = (name: string): string[] => name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? [];

/** `todo-item.added` and `todoItemAdded` become `TodoItemAdded`. */
export function pascalCase(name: string): string {
  return words(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

export function snakeCase(name: string): string {
  return words(name).join("_").toLowerCase();
}
