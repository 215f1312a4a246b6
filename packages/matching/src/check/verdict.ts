/** What a checker finds: nothing wrong, or a sentence on the first thing that is. */
export type Verdict =
  | { readonly valid: true; readonly fault: null }
  | { readonly valid: false; readonly fault: string };

class Fault extends Error {}

/** Runs checks that are made of calls to `demand`. */
export function verdict(checks: () => void): Verdict {
  try {
    checks();
    return { valid: true, fault: null };
  } catch (error) {
    if (error instanceof Fault) return { valid: false, fault: error.message };
    throw error;
  }
}

/** Ends the surrounding `verdict` with this fault unless `holds`. */
export function demand(holds: boolean, fault: () => string): asserts holds {
  if (!holds) throw new Fault(fault());
}
