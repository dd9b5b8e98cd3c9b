"""Lists what a model offers to formulas, reports and readers: its fields and its described properties."""

from collections.abc import Callable, Iterator
from functools import cache
from operator import attrgetter
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel

from checker.designs.quantities import About, Measure
from checker.formula.dimensions import NUMBER
from checker.formula.types import BOOLEAN, ListOf, Record, Term, Type, Words


class Entry(NamedTuple):
    name: str  # dotted, where it is nested
    about: About
    type: Type
    optional: bool  # it, or a group that holds it, may be absent
    derived: bool  # a property, or a part of one

    def reader(self) -> Callable[[Any], Any]:
        """Gives None where a group that holds it is absent."""
        return _reader(self.name)


def _reader(dotted: str) -> Callable[[Any], Any]:
    owner, _, name = dotted.rpartition(".")
    if not owner:
        return attrgetter(name)
    read_owner = _reader(owner)
    return lambda model: None if (group := read_owner(model)) is None else getattr(group, name)


def unwrap(annotation: Any) -> tuple[Any, list[Any], bool]:
    """The bare type, the notes on it, and whether it may be None."""
    if get_origin(annotation) is Annotated:
        inner, *outer_notes = get_args(annotation)
        bare, notes, optional = unwrap(inner)
        return bare, notes + outer_notes, optional
    if get_origin(annotation) in (Union, UnionType) and NoneType in get_args(annotation):
        (inner,) = (option for option in get_args(annotation) if option is not NoneType)
        return *unwrap(inner)[:2], True
    return annotation, [], False


@cache
def entries(model: type) -> dict[str, Entry]:
    """Every name, nested ones too, in the order of the model. `model` may also be a named tuple or dataclass."""
    found = {}
    for name, annotation, derived in _annotations(model):
        bare, notes, optional = unwrap(annotation)
        if get_origin(bare) is dict:  # named load cases: a formula sees one at a time
            continue
        about = next((note for note in notes if isinstance(note, About)), About(name.replace("_", " ").capitalize()))
        entry = found[name] = Entry(name, about, _type(annotation), optional, derived)
        for part in entries(bare).values() if isinstance(entry.type, Record) else ():
            dotted = f"{name}.{part.name}"
            found[dotted] = Entry(dotted, part.about, part.type, optional or part.optional, derived or part.derived)
    return found


def _annotations(model: type) -> Iterator[tuple[str, Any, bool]]:
    if issubclass(model, BaseModel):
        yield from ((name, field.rebuild_annotation(), False) for name, field in model.model_fields.items())
    else:
        yield from ((name, hint, False) for name, hint in get_type_hints(model, include_extras=True).items())
    for owner in reversed(model.__mro__):
        for name, member in vars(owner).items():
            if isinstance(member, property) and owner is not BaseModel:
                returns = getattr(member.fget, "__annotations__", {}).get("return")
                if any(isinstance(note, About) for note in unwrap(returns)[1]):
                    yield name, returns, True


def _type(annotation: Any) -> Type:
    bare, notes, _ = unwrap(annotation)
    if bare in (float, int):
        return next((note.dimension for note in notes if isinstance(note, Measure)), NUMBER)
    if bare is bool:
        return BOOLEAN
    if bare is str or get_origin(bare) is Literal:
        return Words(get_args(bare))
    if get_origin(bare) in (tuple, list):
        return ListOf(_type(get_args(bare)[0]))
    members = (entry for entry in entries(bare).values() if "." not in entry.name)
    return Record(
        {
            entry.name: Term(entry.name, entry.type, entry.about.symbol, entry.about.title, entry.optional)
            for entry in members
        }
    )
