"""Joints whose dimensions all bear on one another: start from likely proportions, then let the rules trim them."""

from collections.abc import Callable, Collection, Mapping, Sequence

from checker.designs.entries import entries
from checker.designs.kinds import model_of
from checker.formula.dimensions import LENGTH
from checker.formula.types import dimension_of
from checker.sizing.recipes.recipe import Recipe
from checker.sizing.search import Variable, lighten, mend, multiples
from checker.sizing.trials import Fields, Trial, Trials

Proportions = Mapping[str, float | tuple[float, ...]]  # only a place to start from, never a limit
Finish = Callable[[Trials, Fields], Fields]  # sizes that follow from the others, though no rule asks for them
WHOLE = multiples(1)
SCALES = [4 * 1.3**step for step in range(20)]  # mm


def proportioned(
    proportions: Proportions | Callable[[Trials], Proportions], finish: Finish | None = None, **usual: float
) -> Recipe:
    """`usual` holds figures that are no lengths, for a brief that leaves them out."""

    def of(trials: Trials) -> Proportions:
        return proportions(trials) if callable(proportions) else proportions

    return Recipe(lambda trials: [_search(trials, of(trials), usual, finish)], _lengths)


def _lengths(trials: Trials) -> dict[str, Sequence[float]]:
    fields = (entry for entry in entries(model_of(trials.kind)).values() if not entry.derived and "." not in entry.name)
    return {entry.name: WHOLE for entry in fields if dimension_of(entry.type) == LENGTH}


def _search(trials: Trials, proportions: Proportions, usual: Fields, finish: Finish | None) -> Trial:
    fixed = {field: usual[field] for field in trials.open(*usual)}
    free = {field: proportions[field] for field in trials.open(*proportions)}
    variables = [variable for field, ratio in free.items() for variable in _variables(field, ratio)]
    scaled = [trials.attempt({**_scaled(free, scale), **fixed}) for scale in SCALES]

    def rank(trial: Trial) -> tuple[float, ...]:
        """By squares of each size over its proportion, so that no size grows far to spare another a little."""
        squares = sum((each.read(trial.fields) / each.read(free)) ** 2 for each in variables)
        return trial.excess, trial.warned, squares

    def settled(start: Trial, held: Collection[str] = ()) -> Trial:
        moving = [variable for variable in variables if variable.field not in held]
        mended = mend(trials, start, moving, paired=True)
        return mended if mended.excess else lighten(trials, mended, _limited(mended, moving), rank, paired=True)

    best = min(map(settled, _starts(scaled, variables)), key=rank)
    if best.excess or not finish:
        return best
    wanted = {field: size for field, size in finish(trials, best.fields).items() if field in free}
    finished = settled(trials.attempt({**best.fields, **wanted}), held=wanted)
    return best if finished.excess or finished.warned > best.warned else finished


def _starts(scaled: Sequence[Trial], variables: Sequence[Variable]) -> Sequence[Trial]:
    """Trimming alone can spare one size at great cost to the rest, so the search also grows too small a joint."""
    nearest = min(range(len(scaled)), key=lambda place: scaled[place].excess)
    all_checked = _limited(scaled[nearest], variables) == variables  # a size that no rule checks would stay too small
    return scaled[max(nearest - 2, 0) if all_checked else nearest : nearest + 2]


def _variables(field: str, ratio: float | tuple[float, ...]) -> list[Variable]:
    if not isinstance(ratio, tuple):
        return [Variable(field, WHOLE)]
    alike = (tuple(place for place, other in enumerate(ratio) if other == each) for each in dict.fromkeys(ratio))
    return [Variable(field, WHOLE, places) for places in alike]


def _scaled(proportions: Proportions, scale: float) -> Fields:
    return {
        field: tuple(round(each * scale) for each in ratio) if isinstance(ratio, tuple) else round(ratio * scale)
        for field, ratio in proportions.items()
    }


def _limited(trial: Trial, variables: Sequence[Variable]) -> list[Variable]:
    """Where a rule on a dimension could not be checked, it keeps its proportion, unless practice gives it one."""
    findings = trial.result.findings if trial.result else ()
    unchecked = [finding.check for finding in findings if finding.lacks_input]
    usual = {finding.field for finding in findings if finding.severity == "warning" and finding.limit is not None}
    return [each for each in variables if each.field in usual or not any(c.reads(each.field) for c in unchecked)]
