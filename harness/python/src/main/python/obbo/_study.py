"""A result folder, as text and pandas tables."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from pathlib import Path

import pandas as pd
from obbo._errors import ObboError

NAMES = ("id", "instance", "variant", "reference", "baseline", "algorithm", "opposition")
#: obbo puts an apostrophe before a name that a spreadsheet would take for a formula.
GUARDED = r"^'(?=\s*[-=+@]|[\t\r])"


class Study:
    """What a grid, an audit or an analysis found. In a notebook, it shows its report.

    The tables are the folder's CSV files, read at once, so a later call into the same folder does not change them.
    """

    def __init__(self, folder: Path, warnings: Sequence[str] | None = None, text: str = "") -> None:
        if not (folder / "verdicts.csv").is_file() or not (folder / "report.html").is_file():
            raise ObboError(f"{folder} has no report; if its grid is unfinished, 'obbo report' writes one")
        self.folder = folder
        self._page = (folder / "report.html").read_text(encoding="utf-8")
        self._text = text
        #: The verdicts in words, and then the sentence on the variants side by side.
        self.conclusion = " ".join(self._paragraphs("conclusion") + self._paragraphs("standings"))
        #: What a reader must know before trusting the verdicts.
        self.warnings = self._paragraphs("note") if warnings is None else list(warnings)
        self.verdicts = self._table("verdicts")
        self.pairs = self._table("pairs")
        self.bases = self._table("bases")
        self.runs = self._table("runs")
        self.summary = self._table("summary")
        self.curves = self._table("curves")
        #: An audit's answers; empty for any other study.
        self.audit = self._table("audit")

    def _paragraphs(self, style: str) -> list[str]:
        return [html.unescape(text) for text in re.findall(f'(?<!<noscript>)<p class="{style}">(.*?)</p>', self._page)]

    def _table(self, name: str) -> pd.DataFrame:
        file = self.folder / f"{name}.csv"
        if not file.is_file():
            return pd.DataFrame()
        # Names stay text, even "1", "NA" or "None".
        table = pd.read_csv(
            file, dtype=dict.fromkeys(NAMES, str), keep_default_na=False, na_values=[""], float_precision="round_trip"
        )
        for column in table.columns.intersection(list(NAMES)):
            table[column] = table[column].map(lambda name: re.sub(GUARDED, "", name), na_action="ignore")
        return table

    def __repr__(self) -> str:
        return self._text.rstrip() or self.conclusion

    def _repr_html_(self) -> str:
        frame = 'sandbox="allow-scripts allow-downloads" style="width: 100%; height: 720px; border: 0"'
        return f'<iframe {frame} srcdoc="{html.escape(self._page)}"></iframe>'
