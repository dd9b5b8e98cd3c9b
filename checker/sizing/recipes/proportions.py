"""Joints whose dimensions all bear on one another: start from likely proportions, then let the rules trim them."""

from collections.abc import Callable, Mapping, Sequence

from checker.designs.entries import entries
from checker.designs.kinds import model_of
from checker.formula.dimensions import LENGTH
from checker.formula.types import dimension_of
from checker.sizing.recipes.recipe import Recipe
from checker.sizing.search import Variable, lighten, mend, multiples
from checker.sizing.trials import Fields, Trial, Trials

Proportions = Mapping[str, float | tuple[float, ...]]  # only a place to start from, never a limit
WHOLE = multiples(1)
SCALES = [4 * 1.3**step for step in range(20)]  # mm
STARTS = 4


def proportioned(proportions: Proportions | Callable[[Trials], Proportions], **usual: float) -> Recipe:
    """`usual` holds figures that are no lengths, for a brief that leaves them out."""

    def of(trials: Trials) -> Proportions:
        return proportions(trials) if callable(proportions) else proportions

    return Recipe(lambda trials: [_search(trials, of(trials), usual)], _lengths)


def _lengths(trials: Trials) -> dict[str, Sequence[float]]:
    fields = (entry for entry in entries(model_of(trials.kind)).values() if not entry.derived and "." not in entry.name)
    return {entry.name: WHOLE for entry in fields if dimension_of(entry.type) == LENGTH}


def _search(trials: Trials, proportions: Proportions, usual: Fields) -> Trial:
    fixed = {field: usual[field] for field in trials.open(*usual)}
    free = {field: proportions[field] for field in trials.open(*proportions)}
    variables = [variable for field, ratio in free.items() for variable in _variables(field, ratio)]
    starts = sorted(
        (trials.attempt({**_scaled(free, scale), **fixed}) for scale in SCALES), key=lambda trial: trial.excess
    )

    def rank(trial: Trial) -> tuple[float, ...]:
        """By squares of each size over its proportion, so that no size grows far to spare another a little."""
        return trial.warned, sum((each.read(trial.fields) / each.read(free)) ** 2 for each in variables)

    attempts = []
    for start in starts[:STARTS]:
        attempts.append(mend(trials, start, variables, paired=True))
        if not attempts[-1].excess:
            return lighten(trials, attempts[-1], _limited(attempts[-1], variables), rank, paired=True)
    return min(attempts, key=lambda trial: trial.excess)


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
