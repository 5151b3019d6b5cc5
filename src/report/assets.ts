import details from "./assets/details.js" with { type: "text" };
import styles from "./assets/report.css" with { type: "text" };
import search from "./assets/search.js" with { type: "text" };

/** The files that every report has, by name. */
export const ASSETS: Readonly<Record<string, string>> = {
  "report.css": styles,
  "search.js": search,
  "details.js": details,
};

/** The script that holds the list of judgments. A page opened from disk may load a script, but not fetch JSON. */
export const JUDGMENT_LIST = "judgments.js";
