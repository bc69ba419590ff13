#!/usr/bin/env python3
"""Checks that each folder of src includes only from those above it in src/README.md's tables."""

import re
import sys
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent / "src"


def read_order() -> list[str]:
    """The folders, from the top of the first table; those of the window stand before `app`."""
    names = re.findall(r"^\| `([a-z]+)` \|", (SOURCE / "README.md").read_text("utf-8"), re.M)
    app = names.index("app")
    return names[:app] + [f"app/{name}" for name in names[app + 1:]] + ["app"]


def find_faults() -> list[str]:
    order = read_order()
    faults = []

    for path in sorted(SOURCE.rglob("*.[ch]")):
        name = path.relative_to(SOURCE)
        if str(name.parent) not in order:
            faults.append(f"src/{name}: its folder is not in src/README.md")
            continue

        allowed = order[:order.index(str(name.parent)) + 1]
        for folder in re.findall(r'^#include "(.+)/[^/]+"', path.read_text("utf-8"), re.M):
            if folder not in allowed:
                faults.append(f"src/{name}: includes from {folder}, which is not above it")

    return faults


if __name__ == "__main__":
    sys.exit("\n".join(find_faults()) or 0)
