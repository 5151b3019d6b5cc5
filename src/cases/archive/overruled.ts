import { checkNumber } from "../check-number.ts";
import type { KnownCases, ListedCase } from "../known-cases.ts";

/** What a list says of a citation stands. What was learnt fills its gaps, unless the list shows it to be a misprint. */
export function overruled(learnt: KnownCases, list: KnownCases): KnownCases {
  const isDoubted = ({ citation, courtNumber, names: [text], isHearsay }: ListedCase): boolean =>
    isHearsay &&
    checkNumber({ canonical: citation, cited: courtNumber, name: { text, form: "full" }, reported: [] }, list).doubt !==
      undefined;
  const unlisted = (cases: readonly ListedCase[]): ListedCase[] =>
    cases.filter((each) => list.citedAs(each.citation).length === 0 && !isDoubted(each));
  return {
    citedAs(canonical, name) {
      const listed = list.citedAs(canonical, name);
      if (listed.length > 0) return listed;
      const fromArchive = learnt.citedAs(canonical);
      return [...fromArchive.flatMap(({ citation }) => list.citedAs(citation)), ...unlisted(fromArchive)];
    },
    numbered: (cited) => [...list.numbered(cited), ...unlisted(learnt.numbered(cited))],
    near: (cited, name) => [...list.near(cited, name), ...unlisted(learnt.near(cited, name))],
    namesakes: (cited, name) => [...list.namesakes(cited, name), ...unlisted(learnt.namesakes(cited, name))],
  };
}
