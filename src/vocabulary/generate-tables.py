#!/usr/bin/env python3
"""generate-tables.py TABLE OUTPUT [INPUT]: write one of the vocabulary's large tables as C."""

import html.entities
import itertools
import pathlib
import re
import sys
import unicodedata
from collections.abc import Callable, Iterator

FORMS = ["infix", "prefix", "postfix"]

# The words of a Unicode name, for each value of mathvariant.
VARIANTS = {
    "BOLD": "BOLD",
    "ITALIC": "ITALIC",
    "BOLD ITALIC": "BOLD_ITALIC",
    "DOUBLE-STRUCK": "DOUBLE_STRUCK",
    "BOLD FRAKTUR": "BOLD_FRAKTUR",
    "SCRIPT": "SCRIPT",
    "BOLD SCRIPT": "BOLD_SCRIPT",
    "FRAKTUR": "FRAKTUR",
    "SANS-SERIF": "SANS_SERIF",
    "SANS-SERIF BOLD": "BOLD_SANS_SERIF",
    "SANS-SERIF ITALIC": "SANS_SERIF_ITALIC",
    "SANS-SERIF BOLD ITALIC": "SANS_SERIF_BOLD_ITALIC",
    "MONOSPACE": "MONOSPACE",
    "INITIAL": "INITIAL",
    "TAILED": "TAILED",
    "LOOPED": "LOOPED",
    "STRETCHED": "STRETCHED",
}

# Letters that Unicode had before its math alphabets, which leave holes for them.
HOLES = {
    "ITALIC": "ℎ",
    "SCRIPT": "ℬℰℱℋℐℒℳℛℯℊℴ",
    "FRAKTUR": "ℭℌℑℜℨ",
    "DOUBLE_STRUCK": "ℂℍℕℙℚℝℤ",
}


def c_string(text: str) -> str:
    return '"' + "".join(f"\\{byte:03o}" for byte in text.encode()) + '"'


def array(declaration: str, rows: Iterator[str]) -> str:
    return f"static const {declaration}[] = {{\n" + "".join(f"  {r},\n" for r in rows) + "};\n"


def code_points(word: str) -> list[tuple[int, int]]:
    if "+" in word:
        first, second = word.split("+")
        return [(int(first, 16), int(second, 16))]
    first, _, last = word.partition("..")
    return [(c, 0) for c in range(int(first, 16), int(last or first, 16) + 1)]


def sections(source: str) -> list[tuple[str, str]]:
    """Each heading of a data file, with the indented lines under it."""
    text = re.sub(r"#.*", "", pathlib.Path(source).read_text(encoding="utf-8"))
    return re.findall(r"^(\w.*)\n((?: .*\n)+)", text, re.MULTILINE)


def operators(source: str) -> str:
    entries, inline = [], []
    for heading, body in sections(source):
        listed = [pair for word in body.split() for pair in code_points(word)]
        if heading == "inline":
            inline = sorted(first for first, _ in listed)
            continue
        form, priority, lspace, rspace, *properties = heading.split()
        flags = " | ".join(f"SURD_OPERATOR_{p.upper()}" for p in properties) or "0"
        row = f"SURD_FORM_{form.upper()}, {lspace}, {rspace}, {priority}, {flags}"
        entries += [(first, second, FORMS.index(form), row) for first, second in listed]
    return array(
        "SurdOperatorEntry entries",
        (f"{{ {{ {a:#x}, {b:#x} }}, {row} }}" for a, b, _, row in sorted(entries)),
    ) + array("gunichar inline_characters", map(hex, inline))


def entities(path: str) -> str:
    older = re.findall(r"(\S+)=(\w+)", pathlib.Path(path).read_text(encoding="utf-8"))
    named = [(n, chr(int(code, 16)), "FALSE") for n, code in older]
    named += [(n[:-1], v, "TRUE") for n, v in html.entities.html5.items() if n.endswith(";")]
    rows = (f'{{ "{n}", {c_string(v)}, {in_html} }}' for n, v, in_html in sorted(named))
    return array("SurdEntity entities", rows)


def alphabets() -> str:
    styled = [(variant, letter) for variant, letters in HOLES.items() for letter in letters]
    for letter in map(chr, [*range(0x1D400, 0x1D800), *range(0x1EE00, 0x1EEF0)]):
        words = unicodedata.name(letter, "").partition("MATHEMATICAL ")[2]
        if matches := [w for w in VARIANTS if words.startswith(w + " ")]:
            styled.append((VARIANTS[max(matches, key=len)], letter))
    rows = sorted(
        (int(unicodedata.decomposition(letter).split()[1], 16), variant, ord(letter))
        for variant, letter in styled
    )
    return array(
        "Letter letters", (f"{{ {p:#x}, SURD_VARIANT_{v}, {s:#x} }}" for p, v, s in rows)
    )


def unicode() -> str:
    named = [
        (c, name)
        for c in range(0x20, 0x20000)
        if (name := unicodedata.name(chr(c), ""))
        and not name.endswith(f"-{c:X}")
        and not name.startswith("HANGUL SYLLABLE")
    ]
    offsets = itertools.accumulate((len(name) + 1 for _, name in named), initial=0)
    rows = (
        f"{{ {c:#x}, {unicodedata.mirrored(chr(c))}, {offset} }}"
        for (c, _), offset in zip(named, offsets)
    )
    names = "".join(f'\n  "{name}\\0"' for _, name in named)
    return array("Character characters", rows) + f"static const char names[] ={names};\n"


TABLES: dict[str, Callable[..., str]] = {
    "operators": operators,
    "entities": entities,
    "alphabets": alphabets,
    "unicode": unicode,
}

if __name__ == "__main__":
    table, output, *inputs = sys.argv[1:]
    pathlib.Path(output).write_text(TABLES[table](*inputs), encoding="utf-8")
