"""Tables for spreadsheets, in which a user's text stays text."""

import re

import pandas as pd

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)


def csv_text(table: pd.DataFrame) -> str:
    """The table as CSV. A cell that would be run as a formula gets an apostrophe before it."""
    return str(table.map(_inert).to_csv(index=False, float_format="%.6g"))


def _inert(cell: object) -> object:
    risky = isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if risky else cell
