/** How the script came: as one file, or as the parts of the site. The two starters in web/src give one of these. */

export type WorkerName = "engine" | "layout" | "graphviz";

/** What the engine's worker is told first: the engine itself, gzipped and in base64, or where to fetch it. */
export type Binary = { carried: string } | { address: string };

export interface Delivery {
  startWorker(name: WorkerName): Promise<Worker>;
  /** The text of the one file. */
  script(): Promise<string>;
  /** Where that is, unless it stands in the page itself. */
  scriptAddress?: string;
}

/** In the one file this is a variable of the function round all the parts, and in the site it is global. */
declare const automataDelivery: Delivery;

export const delivery = (): Delivery => automataDelivery;
