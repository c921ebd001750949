import type { Ask, Input, Response } from "../../model/requests.ts";

/**
 * Judging, grading and credit each ask what an input is, and in the page every question is a trip to a worker. This
 * asks once for each input, which halves the trips. Inputs are told apart by identity.
 */
export function remembering(ask: Ask): Ask {
  const known = {
    properties: new WeakMap<Input, Promise<Response>>(),
    convert: new WeakMap<Input, Promise<Response>>(),
  };
  return (request) => {
    const { op, inputs, options } = request;
    const [input] = inputs;
    if (!input || !(op === "properties" || (op === "convert" && options?.summary))) return ask(request);
    const response = known[op].get(input) ?? ask(request);
    known[op].set(input, response);
    return response;
  };
}
