"""Writes the six samples and their labels."""

import json
from pathlib import Path

from samples.source import labels, printing
from samples.source.memorial import Village
from samples.source.workbook import Layout, new_book

SAMPLES = Path(__file__).parents[1]


def main() -> None:
    layouts = [Layout(new_book(), Village(faulty=faulty)).write() for faulty in (False, True)]
    books = [layout.book for layout in layouts]
    right = labels.right_values(Village(faulty=True))
    for layout, workbook, pdf in zip(
        layouts, printing.convert(books, "xlsx"), printing.convert(books, "pdf"), strict=True
    ):
        stem = f"cacimba-do-vento-{'faulty' if layout.village.faulty else 'sound'}"
        on_pages = labels.for_pages(layout, right, workbook)
        save(f"{stem}.xlsx", workbook, labels.for_workbook(layout, right))
        save(f"{stem}.pdf", pdf, on_pages)
        save(f"{stem}.scan.pdf", printing.scan(pdf), on_pages)


def save(name: str, data: bytes, its_labels: dict) -> None:
    (SAMPLES / name).write_bytes(data)
    lists = (
        f' "{kind}": [' + ",".join(f"\n  {json.dumps(label, ensure_ascii=False)}" for label in members) + "\n ]"
        for kind, members in its_labels.items()
    )
    (SAMPLES / f"{name}.labels.json").write_bytes(("{\n" + ",\n".join(lists) + "\n}\n").encode())


if __name__ == "__main__":
    main()
