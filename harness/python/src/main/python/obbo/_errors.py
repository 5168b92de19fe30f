"""What the package raises."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from obbo._study import Study


class ObboError(Exception):
    """obbo refused its input, or could not be started."""


class RunError(ObboError):
    """A run failed. The message has the function's traceback, and `study` has the runs that finished."""

    def __init__(self, message: str, study: Study) -> None:
        super().__init__(message)
        self.study = study
