"""Fills page.html with the built program, so that the page needs no other file."""

import base64
import gzip
import hashlib
import re
import sys
from pathlib import Path


def packed(file: Path) -> str:
    return base64.b64encode(gzip.compress(file.read_bytes(), mtime=0)).decode()


def script(file: Path) -> str:
    text = file.read_text(encoding="utf-8")
    if re.search(r"</script|<!--", text, re.IGNORECASE):
        sys.exit(f"{file} holds what would end its script element.")
    return text


def permit(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def main() -> None:
    template, icon, built, output = map(Path, sys.argv[1:])
    program, host = script(built / "frusta.js"), script(built / "host.js")
    parts = {
        "ICON": base64.b64encode(icon.read_bytes()).decode(),
        "WASM": packed(built / "frusta.wasm"),
        "LICENCES": packed(built / "licences.txt"),
        "PROGRAM": program,
        "HOST": host,
        "SCRIPTS": f"{permit(program)} {permit(host)}",
    }
    page = re.sub(r"@([A-Z]+)@", lambda place: parts[place[1]], template.read_text(encoding="utf-8"))
    output.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
