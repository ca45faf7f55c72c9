from typing import Any

from ._inputs import Floats

class Task:
    def run(self, points: Floats, sizes: Floats, options: dict[str, Any], /) -> dict[str, Any]: ...

__version__: str

def __getattr__(name: str) -> Task: ...
