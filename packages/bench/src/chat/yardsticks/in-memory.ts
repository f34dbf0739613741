import { serve } from "./serve.ts";

// No checks and no storage.

let seq = 0;

serve(
  (payload) => payload,
  () => ++seq,
);
