"""Makes every usual source of random numbers follow from a run's seed."""

from __future__ import annotations

import random
from typing import Any

import numpy as np


class Chance:
    """Replaces `np.random.default_rng`, which would otherwise draw from the system when it is given no seed."""

    def __init__(self) -> None:
        self._make = np.random.default_rng
        self._seeds = np.random.SeedSequence(0)
        self._at_import: list[np.random.Generator] = []
        self._importing = True
        np.random.default_rng = self._default_rng

    def _default_rng(self, seed: Any = None) -> np.random.Generator:
        if seed is not None:
            return self._make(seed)
        generator = self._make(self._seeds.spawn(1)[0])
        if self._importing:
            self._at_import.append(generator)
        return generator

    def _seed(self, seed: int) -> None:
        random.seed(seed)
        np.random.seed(seed)
        self._seeds = np.random.SeedSequence(seed)

    def before_import(self) -> None:
        """What a module draws as it loads, such as a rotation, must be the same in every interpreter."""
        self._seed(0)

    def before_run(self, seed: int) -> None:
        self._seed(seed)
        self._importing = False
        for place, generator in enumerate(self._at_import):
            generator.bit_generator.state = self._make([seed, place, 1]).bit_generator.state
