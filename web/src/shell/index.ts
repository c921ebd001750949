/** The front door to the whole playground, which a mere figure does without. It defines <ap-workbench>. */
import "./workbench.ts";

export { firstExample } from "../gallery/index.ts";
export { Address } from "./address.ts";
