"""The parsed form of a formula, which is checked, compiled and printed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from checker.formula.dimensions import NUMBER, Dimension


class FormulaError(Exception):
    """A formula that cannot be accepted, and what to write instead."""


@dataclass(frozen=True)
class Node:
    def children(self) -> Iterator["Node"]:
        for part in vars(self).values():
            yield from (item for item in (part if isinstance(part, tuple) else [part]) if isinstance(item, Node))

    def with_children(self, change: Callable[["Node"], "Node"]) -> "Node":
        def changed(part: Any) -> Any:
            if isinstance(part, tuple):
                return tuple(map(changed, part))
            return change(part) if isinstance(part, Node) else part

        return type(self)(*map(changed, vars(self).values()))

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children():
            yield from child.walk()


@dataclass(frozen=True)
class Number(Node):
    value: float  # in base units
    dimension: Dimension = NUMBER
    written: tuple[str, str] | None = None  # figure and unit, where they must print just so


@dataclass(frozen=True)
class Text(Node):
    value: str


@dataclass(frozen=True)
class Truth(Node):
    value: bool


@dataclass(frozen=True)
class Name(Node):
    """A field, a value or a loop's variable. It may be dotted: `shell.diameter`, `hole.x`."""

    name: str


@dataclass(frozen=True)
class Negative(Node):
    operand: Node


@dataclass(frozen=True)
class Arithmetic(Node):
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Comparison(Node):
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Not(Node):
    operand: Node


@dataclass(frozen=True)
class Logic(Node):
    operator: str
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Choice(Node):
    test: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class Call(Node):
    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Index(Node):
    """An item of a list, counted from 1 as rows and gaps are."""

    items: Node
    place: Node


@dataclass(frozen=True)
class Items(Node):
    items: tuple[Node, ...]


@dataclass(frozen=True)
class Each(Node):
    """`element for variable in source if test`"""

    element: Node
    variable: str
    source: Node
    test: Node | None
