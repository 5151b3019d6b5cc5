"""The benchmark's peer: spaCy, given the same patterns.

spacy_peer.py find PATTERNS.jsonl DIR      finds citations in a folder of judgments, and writes nothing
spacy_peer.py engine PATTERNS.jsonl TEXTS  times the tokenizer and the Matcher on a JSON list of texts
"""

import json
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import spacy
from lxml import etree
from spacy.matcher import Matcher

AKN = "{http://docs.oasis-open.org/legaldocml/ns/akn/3.0}"
UNREAD = [AKN + name for name in ("meta", "coverPage", "header", "preface")]
INLINE = [AKN + name for name in ("span", "i", "b", "u", "sub", "a", "inline", "abbr", "ref", "br", "marker")]


def passages(folder: Path) -> Iterator[str]:
    """Each piece of the body's text once, with its spaces folded, so that spaCy makes no token of indentation."""
    for path in sorted(folder.rglob("*.xml")):
        root = etree.parse(path).getroot()
        etree.strip_elements(root, *UNREAD)
        etree.strip_tags(root, *INLINE)
        for text in root.itertext():
            if words := text.split():
                yield " ".join(words)


def find(patterns: list[dict], folder: Path) -> dict:
    nlp = spacy.blank("en")
    nlp.max_length = sys.maxsize
    nlp.add_pipe("entity_ruler").add_patterns(patterns)
    return {"citations": sum(len(doc.ents) for doc in nlp.pipe(passages(folder), batch_size=1000))}


def engine(patterns: list[dict], source: Path) -> dict:
    texts = json.loads(source.read_text(encoding="utf-8"))
    nlp = spacy.blank("en")
    matcher = Matcher(nlp.vocab)
    for entry in patterns:
        matcher.add(entry["id"], [entry["pattern"]])
    started = time.perf_counter()
    docs = list(nlp.tokenizer.pipe(texts))
    tokenized = time.perf_counter()
    matches = sum(len(matcher(doc)) for doc in docs)
    matched = time.perf_counter()
    return {
        "tokenize": tokenized - started,
        "match": matched - tokenized,
        "tokens": sum(map(len, docs)),
        "matches": matches,
    }


if __name__ == "__main__":
    job, patterns_file, target = sys.argv[1:]
    entries = [json.loads(line) for line in Path(patterns_file).read_text(encoding="utf-8").splitlines()]
    print(json.dumps({"find": find, "engine": engine}[job](entries, Path(target))))
