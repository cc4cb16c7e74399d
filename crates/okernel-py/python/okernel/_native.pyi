import os
from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeAlias, TypeVar, final

__all__ = ["ExactAngle", "Polygon", "Question", "answer_many", "prepare", "read_map"]

_Intervals: TypeAlias = list[list[ExactAngle]]
_Optimum: TypeAlias = tuple[float, ExactAngle, bool, bool, str | None, bytes]
_Margin: TypeAlias = tuple[float, ExactAngle, float, bytes]
_Kernel: TypeAlias = tuple[float, float, int, bytes]
_Sweep: TypeAlias = tuple[_Intervals, _Intervals, list[_Optimum | None], _Margin | None, _Intervals]
_Point: TypeAlias = Sequence[float]
_Angles: TypeAlias = Sequence[ExactAngle]
_Answer = TypeVar("_Answer")

@final
class ExactAngle:
    def __new__(cls, text: str) -> ExactAngle: ...
    @staticmethod
    def from_numbers(numbers: Sequence[float]) -> ExactAngle: ...
    def numbers(self) -> list[float]: ...
    def degrees(self) -> float: ...
    def text(self) -> str | None: ...

@final
class Question(Generic[_Answer]):
    @staticmethod
    def sweep(
        orientations: _Angles, margin: float | None, within: _Angles | None, point: _Point | None
    ) -> Question[_Sweep]: ...
    @staticmethod
    def kernel(orientations: _Angles | None, angle: ExactAngle | None) -> Question[_Kernel]: ...
    @staticmethod
    def path(
        orientations: _Angles, angle: ExactAngle | None, ends: Sequence[_Point]
    ) -> Question[tuple[float, bytes, bool] | None]: ...
    @staticmethod
    def reach(
        orientations: _Angles, angle: ExactAngle | None, start: _Point | None
    ) -> Question[tuple[ExactAngle, _Point, float, bytes, bytes | None, bool | None]]: ...
    @staticmethod
    def cover(
        orientations: _Angles, angle: ExactAngle | None, starts: Sequence[_Point]
    ) -> Question[tuple[ExactAngle, str]]: ...

@final
class Polygon:
    def __new__(cls, wkb: bytes, crs: tuple[str, str]) -> Polygon: ...
    def warnings(self) -> list[str]: ...
    def answer(
        self, question: Question[_Answer], progress: Callable[[float], object] | None = None
    ) -> tuple[_Answer, list[str]]: ...
    def curve(self, orientations: _Angles, step: float) -> list[list[float]]: ...

def answer_many(
    items: Sequence[bytes | str], question: Question[Any], crs: tuple[str, str], threads: int | None
) -> tuple[list[tuple[str, str, bytes, list[Any]]], str | None]: ...
def prepare(
    items: Sequence[bytes | str],
    obstacles: Sequence[bytes | str],
    crs: tuple[str, str],
    steps: tuple[bool, float, float],
) -> tuple[list[tuple[bytes | None, str | None]], list[str], list[str]]: ...
def read_map(path: str | os.PathLike[str]) -> list[list[list[list[float]]]]: ...
