"""Compares the product with GDAL, and rewrites shifts.txt and refused.txt. See docs/coordinates.md.

Arguments: the product's class path, and a folder for work, where GDAL's answers are kept.
"""

import json
import math
import os
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path

import oracle
import shifts

LIMIT_METRES = 20
PACKAGE = "org/pcenter/io/internal/crs"
HERE = Path(__file__).resolve().parent
SOURCES = HERE.parents[1] / "bundles/org.pcenter.io/src" / PACKAGE
MADE_BY = "# Written by releng/compare-coordinates; see docs/coordinates.md.\n"
SHIFTS_HEAD = MADE_BY + (
    "# The names of a datum, then its shifts, the best first: source, west, south, east, north, and\n"
    "# the terms of +towgs84. Rounded and recast from the EPSG Dataset and ESRI's; see NOTICE.md.\n"
)
REFUSED_HEAD = MADE_BY + "# A code, or a system's name in well-known text; then the error in metres.\n"

class_path, work = sys.argv[1], Path(sys.argv[2])


def gdal_answers():
    kept = work / "gdal.jsonl"
    if not kept.exists():
        kept.write_text("".join(json.dumps(oracle.describe(code)) + "\n" for code in oracle.codes()))
    systems = [json.loads(line) for line in kept.read_text().splitlines()]
    # The product may know codes that GDAL does not.
    seen = {int(system["texts"]["code"][5:]) for system in systems if system["texts"]["code"][5:].isdigit()}
    others = [f"{'EPSG' if n < 32768 else 'ESRI'}:{n}" for n in range(2000, 110_000) if n not in seen]
    known = probe([(code, []) for code in others], "", "")
    return systems + [
        {"texts": {"code": code}, "base": None, "points": []}
        for code, (_, _, result) in zip(others, known)
        if result != "is not known"
    ]


def probe(questions, shift_list, refused_list):
    """Returns (key, datum, error or fault) for each (text, points), under the given lists."""
    (work / PACKAGE / "shifts.txt").write_text(SHIFTS_HEAD + shift_list)
    (work / PACKAGE / "refused.txt").write_text(REFUSED_HEAD + refused_list)
    lines = ["\t".join([text] + [" ".join(map(repr, p)) for p in points]) for text, points in questions]
    command = ["java", "-cp", f"{work}{os.pathsep}{class_path}", PACKAGE.replace("/", ".") + ".Probe"]
    out = subprocess.run(command, input="\n".join(lines), stdout=subprocess.PIPE, encoding="utf-8", check=True)
    answers = [line.split("\t") for line in out.stdout.splitlines()]
    return [(key, datum, float(end) if end[0].isdigit() else end) for key, datum, end in answers]


def is_accepted(result):
    return isinstance(result, float)


def needed_shifts(cases, answers):
    """Returns the shifts of the datums that Proj4J lacks, or has more than half the limit off."""
    bases, wanting = defaultdict(Counter), set()
    for (system, _), (_, datum, result) in zip(cases, answers):
        if datum and "," not in datum and system["points"] and system["base"] != "None:None":
            bases[datum][system["base"]] += 1
            if LIMIT_METRES / 2 < result < 2000 if is_accepted(result) else "datum" in result:
                wanting.add(datum)
    names = defaultdict(list)
    for datum in sorted(wanting):
        names[bases[datum].most_common(1)[0][0]].append(datum)
    blocks = defaultdict(list)
    for base, datums in names.items():
        rows = shifts.rows(base)
        if any(float(term) for row in rows for term in row.split()[5:]):
            blocks["\n".join(rows)] += datums
    return "".join(f"{' '.join(datums)}\n{rows}\n" for rows, datums in blocks.items())


def hopeless_datums(cases, answers):
    """Returns a line without shifts for the datums that are off in every system."""
    least = defaultdict(lambda: math.inf)
    for (system, _), (_, datum, result) in zip(cases, answers):
        if is_accepted(result) and system["points"] and "," not in datum:
            least[datum] = min(least[datum], result)
    return " ".join(sorted(datum for datum, error in least.items() if LIMIT_METRES < error < 1000)) + "\n"


def refusals(cases, answers):
    errors, checked, accepted = defaultdict(float), set(), set()
    for (system, _), (key, _, result) in zip(cases, answers):
        if is_accepted(result):
            accepted.add(key)
            if system["points"]:
                checked.add(key)
                errors[key] = max(errors[key], result)
    lines = [f"{key} {math.ceil(error)}\n" for key, error in errors.items() if error > LIMIT_METRES]
    return set(lines + [f"{key} unchecked\n" for key in accepted - checked])


def report(cases, answers):
    print("| Form | Systems | Accepted | Within 1 m | Within 5 m | Worst | Over 20 m | Unchecked | Lacking |")
    for form in ["code", *oracle.FORMATS]:
        results = [result for (_, own), (_, _, result) in zip(cases, answers) if own == form]
        errors = [result for result in results if is_accepted(result)]
        faults = [result for result in results if not is_accepted(result)]
        off, unchecked = (sum(word in fault for fault in faults) for word in ("placed up to", "checked"))
        counts = [len(results), len(errors), sum(e <= 1 for e in errors), sum(e <= 5 for e in errors)]
        cells = [form, *counts, f"{max(errors):.1f} m", off, unchecked, len(faults) - off - unchecked]
        print("| " + " | ".join(map(str, cells)) + " |")
    with open(work / "results.tsv", "w") as table:
        for (system, form), answer in zip(cases, answers):
            print(system["texts"]["code"], form, *answer, sep="\t", file=table)


def main():
    (work / PACKAGE).mkdir(parents=True, exist_ok=True)
    subprocess.run(["javac", "-proc:none", "-cp", class_path, "-d", work, HERE / "Probe.java"], check=True)
    cases = [(system, form) for system in gdal_answers() for form in system["texts"]]
    questions = [(system["texts"][form], system["points"]) for system, form in cases]
    shift_list = needed_shifts(cases, probe(questions, "", ""))
    answers = probe(questions, shift_list, "")
    hopeless = hopeless_datums(cases, answers)
    shift_list += hopeless
    # Well-known text whose code is refused goes by its own words, which then need checking too.
    refused = set()
    while more := refusals(cases, answers) - refused:
        refused |= more
        keys = {line.split(" ")[0] for line in more}
        changed = [k for k, (key, datum, _) in enumerate(answers) if key in keys or datum in hopeless.split()]
        again = probe([questions[k] for k in changed], shift_list, "".join(sorted(refused)))
        for k, answer in zip(changed, again):
            answers[k] = answer
    refused_list = "".join(sorted(refused))
    report(cases, answers)
    (SOURCES / "shifts.txt").write_text(SHIFTS_HEAD + shift_list)
    (SOURCES / "refused.txt").write_text(REFUSED_HEAD + refused_list)


main()
