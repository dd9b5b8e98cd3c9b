"""Tells what we wrote from an input, since both may be JSON or CSV and lie in one folder."""

import re
from pathlib import Path

from checker.readers.text import marked_encoding

OWN_REPORT = "a report that jointcheck wrote"
_OPENINGS = re.compile(
    r"""\s*\{\s*"format":\s*[0-9]+,\s*"designs":
      | \s*\{\s*"\$schema":\s*"[^"]*sarif[^"]*"
      | "?design"?(?P<mark>[,;\t])"?kind"?(?P=mark)"?verdict"?(?P=mark)"?rule"?(?P=mark)"?status\b""",
    re.VERBOSE,
)


def is_report(path: Path) -> bool:
    return bool(_OPENINGS.match(opening(path)))


def is_schema(path: Path) -> bool:
    return bool(re.match(r'\s*\{\s*"\$schema":\s*"https://json-schema', opening(path)))


def opening(path: Path, size: int = 512) -> str:
    try:
        with path.open("rb") as file:
            head = file.read(size)
    except OSError:
        return ""
    return head.decode(marked_encoding(head) or "utf-8", errors="replace")
