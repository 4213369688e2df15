"""The results as Markdown tables and a chart."""

from pathlib import Path

from bench import costs, growth, start, versus
from bench.growth import LARGE, SMALL
from bench.load import Contest
from bench.markdown import table


def _speed(contest: Contest, side: str) -> str:
    return f"{contest.per_second(side):,.0f} ({contest.p99_ms(side):,.0f})"


def versus_tables(result: versus.Result) -> str:
    contests = result.contests.values()
    speeds = (
        [side, *(_speed(contest, side) for contest in contests), f"{mb:.0f}"]
        for side, mb in result.resident_mb.items()
    )
    ratios = (
        [side, *(f"{contest.ratio(versus.OURS, side):.2f}×" for contest in contests)]
        for side in result.resident_mb
        if side != versus.OURS
    )
    absolute = table(["Requests a second (p99 in ms)", *result.contests, "MB"], speeds)
    return f"{absolute}\n{table(['Triptych against', *result.contests], ratios)}"


def growth_table(results: dict[str, growth.Result]) -> str:
    """`results` has one entry for each database."""
    heads, memory = ["Requests a second (p99 in ms)"], ["Resident MB"]
    rows: dict[str, list[str]] = {}
    for database, result in results.items():
        heads += [database, "Time at 10×"]
        memory += [f"{result.resident_mb[side]:.0f}" for side in (SMALL, LARGE)]
        for name, contest in result.contests.items():
            cells = rows.setdefault(name, [name])
            cells += [_speed(contest, SMALL), f"{contest.ratio(SMALL, LARGE):.2f}×"]
    return table(heads, [*rows.values(), memory])


def start_table(results: dict[str, start.Result]) -> str:
    """`results` has one entry for each build."""
    each = results.values()
    rows = [
        ["Ready to serve", *(f"{result.ready_seconds:.2f} s" for result in each)],
        ["Resident when ready", *(f"{result.resident_mb:.0f} MB" for result in each)],
        ["`triptych --help`", *(f"{result.help_seconds:.2f} s" for result in each)],
    ]
    for name in start.CONTROL_CALLS:
        times = (result.control_seconds.get(name) for result in each)
        rows.append([name, *(f"{seconds:.2f} s" if seconds else "" for seconds in times)])
    return table(["Start, the median", *results], rows)


def cost_table(every: list[costs.Cost]) -> str:
    """The requests that took the most time, and those that took the most memory."""
    worst = [
        *sorted(every, key=lambda cost: -cost.seconds)[:6],
        *sorted(every, key=lambda cost: -cost.megabytes)[:4],
    ]
    rows = [
        [cost.request, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}"]
        for cost in dict.fromkeys(worst)
    ]
    return table([f"The costliest of {len(every):,} requests", "CPU seconds", "MB"], rows)


def chart(result: versus.Result, file: Path) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 2.4), layout="constrained")
    figure.suptitle("Requests a second on one core")
    panels = figure.subplots(1, len(result.contests), sharey=True)
    sides = list(reversed(result.resident_mb))
    colours = ["#0f766e" if side == versus.OURS else "#a8b3bd" for side in sides]
    for panel, (name, contest) in zip(panels, result.contests.items(), strict=True):
        bars = panel.barh(sides, [contest.per_second(side) for side in sides], color=colours)
        panel.bar_label(bars, fmt="{:,.0f}", padding=3)
        panel.set(title=name, xticks=[], frame_on=False, xmargin=0.25)
        panel.tick_params(length=0)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "triptych"}):
        figure.savefig(file, metadata={"Date": None, "Creator": None})
