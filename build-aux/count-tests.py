"""Prints "N passed, N failed" for the test cases in Meson's testlog.json files."""

import argparse
import json
import re
from collections import Counter
from pathlib import Path

TAP_RESULT = re.compile(r"^(not )?ok\b(.*# SKIP)?", re.MULTILINE)
MESON_RESULTS = {"OK": "passed", "EXPECTEDFAIL": "passed", "SKIP": "skipped"}


def count_program(output: str, result: str) -> Counter[str]:
    cases = Counter(
        "failed" if failed else "skipped" if skipped else "passed"
        for failed, skipped in TAP_RESULT.findall(output)
    )
    outcome = MESON_RESULTS.get(result, "failed")

    # A program that crashes or leaks may name no failing case, and one may not speak TAP at all.
    if not cases or (outcome == "failed" and not cases["failed"]):
        cases[outcome] += 1
    return cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("logs", nargs="*", type=Path)
    parser.add_argument("--passed", type=int, default=0, help="other checks that passed")
    parser.add_argument("--failed", type=int, default=0, help="other checks that failed")
    arguments = parser.parse_args()

    total = Counter(passed=arguments.passed, failed=arguments.failed)
    for log in arguments.logs:
        for line in log.read_text(encoding="utf-8").splitlines():
            program = json.loads(line)
            total += count_program(program.get("stdout", ""), program["result"])

    skipped = f", {total['skipped']} skipped" if total["skipped"] else ""
    print(f"{total['passed']} passed, {total['failed']} failed{skipped}")


if __name__ == "__main__":
    main()
