"""The operations' results as Markdown. `sides` names the build measured, then any other."""

from collections.abc import Iterator, Mapping, Sequence
from statistics import geometric_mean, median

from bench.load import Contest
from bench.markdown import table
from bench.operations import Result


def everything(results: Mapping[str, Result], sides: Sequence[str]) -> str:
    """`results` has one entry for each set-up."""
    return "\n".join([_each(results, sides), _summary(results, sides), _skips(results)])


def _each(results: Mapping[str, Result], sides: Sequence[str]) -> str:
    comparison = [f"At {sides[1]}", "Ratio"] if sides[1:] else []
    heads = [head for setup in results for head in (setup, *comparison)]

    def cells(contest: Contest | None) -> list[str]:
        if contest is None:
            return ["–"] * (1 + len(comparison))
        speeds = [f"{contest.per_second(side):,.0f}" for side in sides]
        return [*speeds, f"{contest.ratio(*sides):.2f}×"] if comparison else speeds

    setups = [result.reads | result.writes for result in results.values()]
    rows = (
        [name, *(cell for contests in setups for cell in cells(contests.get(name)))]
        for name in dict.fromkeys(name for contests in setups for name in contests)
    )
    return table([f"Requests a second ({sides[0]})", *heads], rows)


def _summary(results: Mapping[str, Result], sides: Sequence[str]) -> str:
    heads = ["Requests a second", "Count", "Geometric mean", "Median", "Slowest", "Fastest"]
    heads += [f"Mean at {sides[1]}", "Mean ratio", "Lowest ratio"] if sides[1:] else []
    rows = (
        [f"{setup}: {kind}", *_figures(contests, sides)]
        for setup, result in results.items()
        for kind, contests in (("reads", result.reads), ("writes", result.writes))
        if contests
    )
    return table(heads, rows)


def _figures(contests: Mapping[str, Contest], sides: Sequence[str]) -> Iterator[str]:
    speeds = {name: contest.per_second(sides[0]) for name, contest in contests.items()}
    yield str(len(speeds))
    yield f"{geometric_mean(speeds.values()):,.0f}"
    yield f"{median(speeds.values()):,.0f}"
    for extreme in (min, max):
        name = extreme(speeds, key=speeds.__getitem__)
        yield f"{speeds[name]:,.0f} ({name})"
    if sides[1:]:
        ratios = {name: contest.ratio(*sides) for name, contest in contests.items()}
        lowest = min(ratios, key=ratios.__getitem__)
        theirs = (contest.per_second(sides[1]) for contest in contests.values())
        yield f"{geometric_mean(theirs):,.0f}"
        yield f"{geometric_mean(ratios.values()):.2f}×"
        yield f"{ratios[lowest]:.2f}× ({lowest})"


def _skips(results: Mapping[str, Result]) -> str:
    lines = [
        f"- {name} ({setup}). {reason}\n"
        for setup, result in results.items()
        for name, reason in result.skipped.items()
    ]
    return f"Skipped:\n\n{''.join(lines)}" if lines else "No operation was skipped.\n"
