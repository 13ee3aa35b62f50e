# The regex crate inside Polars, behind the line protocol of programs.js. Polars gives a capture's text and not its
# place, so the offsets of a group are those of any place where that text stands.

import sys

import polars

cases = []
for line in sys.stdin:
    text = bytes.fromhex(line[1:]).decode()
    if line[0] == "P":
        cases.append((text, []))
    else:
        cases[-1][1].append(text)


def span(text, found, start=None):
    if found is None:
        return -1, -1
    start = text.encode().find(found.encode()) if start is None else start
    return start, start + len(found.encode())


for source, texts in cases:
    try:
        strings = polars.Series([*texts, ""], dtype=polars.String).str
        starts, matches, groups = strings.find(source), strings.extract(source, 0), strings.extract_groups(source)
    except polars.exceptions.PolarsError as error:
        print("error", repr(error)[-200:], end="\n" * (len(texts) + 1))
        continue
    names = groups.struct.fields
    print(*(f"{at + 1}={name}" for at, name in enumerate(names) if not name.isdigit()))
    for text, start, match, captures in zip(texts, starts, matches, groups):
        spans = [] if match is None else [span(text, match, start), *(span(text, captures[name]) for name in names)]
        print(*(at for each in spans for at in each))
