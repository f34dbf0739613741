type Fiber = {
  type: unknown;
  flags: number;
  alternate: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
};

const didRenderFlag = 1;
let names: string[] | undefined;

function collect(fiber: Fiber): void {
  const { type, flags, alternate } = fiber;
  if (typeof type === "function" && (!alternate || flags & didRenderFlag)) names?.push(type.name);
  // React shares an untouched subtree between the old tree and the new, stale flags included.
  if (alternate?.child === fiber.child) return;
  for (let child = fiber.child; child; child = child.sibling) collect(child);
}

// The hook through which React tells its developer tools of each commit.
Object.assign(globalThis, {
  __REACT_DEVTOOLS_GLOBAL_HOOK__: {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_renderer: number, root: { current: Fiber }) => names && collect(root.current),
  },
});

/** The name of each component that rendered during `action`, once for each time. */
export async function recordRenders(action: () => Promise<unknown>): Promise<string[]> {
  const recorded: string[] = [];
  names = recorded;
  await action().finally(() => {
    names = undefined;
  });
  return recorded;
}
