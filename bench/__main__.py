"""Prints the tables of `docs/performance.md`. It needs Linux, two idle cores, wrk and npm."""

import argparse
import re
import shutil
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from bench import builds, costs, growth, operations, report, start, versus
from bench.builds import WORKING_TREE, Build
from bench.load import Effort, Void
from bench.operations import tables

PARTS = ["operations", "peers", "growth", "start", "costs"]
SETUPS = {"sqlite": "SQLite", "sandbox": "SQLite with `--sandbox`", "postgres": "PostgreSQL"}
_WORKING_TREE_ONLY = {"growth", "costs"}
_progress = partial(print, file=sys.stderr)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
    add = parser.add_argument
    add("--only", choices=PARTS, action="append", help="repeat it; all by default")
    add("--setup", choices=SETUPS, action="append", help="of operations and peers; repeat it")
    add("--match", type=re.compile, default="", metavar="REGEX", help="picks operations by name")
    add("--commit", metavar="REV", help="measure this in place of the working tree")
    add("--against", metavar="REV", help="compare with this, in operations, peers and start")
    add("--cache", type=Path, metavar="DIR", help="keep installed commits here for later runs")
    add("--postgres", metavar="URL", help="a server on which to create databases")
    add("--rows", type=int, default=100_000, help="in the smaller community")
    add("--rounds", type=int, help="3 for operations, and otherwise 5")
    add("--seconds", type=float, help="of each run; 0.2 for operations, and otherwise 2")
    add("--no-prism", action="store_true", help="leave out the peer that needs npm")
    add("--chart", type=Path, metavar="FILE", help="draw the peers' chart")
    options = parser.parse_args()

    if any(number is not None and number <= 0 for number in (options.rounds, options.seconds)):
        parser.error("--rounds and --seconds must be positive")
    if "postgres" in (options.setup or ()) and not options.postgres:
        parser.error("--setup postgres needs --postgres")
    options.setup = options.setup or [
        setup for setup in SETUPS if setup != "postgres" or options.postgres
    ]
    barred = _WORKING_TREE_ONLY if options.commit or options.against else set()
    if barred.intersection(options.only or ()):
        parser.error("growth and costs take neither --commit nor --against")
    options.only = options.only or [part for part in PARTS if part not in barred]
    return options


def _builds(options: argparse.Namespace, folder: Path) -> list[Build]:
    def installed(revision: str) -> Build:
        _progress(f"Installing {revision}")
        return builds.install(revision, options.cache or folder)

    ours = installed(options.commit) if options.commit else WORKING_TREE
    if not options.against:
        return [ours]
    other = installed(options.against)
    # A commit against itself shows the noise, and its sides need names of their own.
    return [
        ours,
        Build(f"{other.name} again", other.python, other.source) if other == ours else other,
    ]


def _operations(options: argparse.Namespace, folder: Path, sides: list[Build]) -> list[str]:
    """Gives the failures under load, which should not cost the rest of a long run."""
    effort = Effort(options.rounds or 3, options.seconds or 0.2, _progress)
    results = {
        SETUPS[setup]: operations.measure(
            folder / setup,
            effort,
            sides,
            options.match,
            sandbox=setup == "sandbox",
            postgres_url=options.postgres if setup == "postgres" else None,
        )
        for setup in dict.fromkeys(options.setup)
    }
    print(tables.everything(results, [side.name for side in sides]), flush=True)
    return [f"{setup}: {why}" for setup, result in results.items() for why in result.failures]


def _peers(options: argparse.Namespace, folder: Path, sides: list[Build], effort: Effort) -> None:
    setups = [setup for setup in ("sqlite", "sandbox") if setup in options.setup]
    for setup in setups:
        sandbox = setup == "sandbox"
        prism = not (sandbox or options.no_prism)
        result = versus.measure(folder / setup, effort, sides, sandbox=sandbox, prism=prism)
        print(f"{SETUPS[setup]}:\n\n{report.versus_tables(result)}", flush=True)
        if options.chart and setup == setups[0]:
            report.chart(result, options.chart)


def main() -> None:
    options = _options()
    if not shutil.which("wrk"):
        raise Void("wrk is not installed")
    effort = Effort(options.rounds or 5, options.seconds or 2, _progress)
    parts, failures = options.only, []
    # Not in the system's temporary folder, which may be memory and so make every sync free.
    with TemporaryDirectory(prefix="bench-", dir=".") as name:
        folder = Path(name).absolute()
        sides = _builds(options, folder / "commits")
        if "operations" in parts:
            failures = _operations(options, folder / "operations", sides)
        if "peers" in parts:
            _peers(options, folder / "peers", sides, effort)
        if "growth" in parts:
            urls = {"SQLite": None} | ({"PostgreSQL": options.postgres} if options.postgres else {})
            results = {
                database: growth.measure(folder / database, effort, options.rows, url)
                for database, url in urls.items()
            }
            print(report.growth_table(results), flush=True)
        if "start" in parts:
            print(report.start_table(start.measure(folder / "start", sides)), flush=True)
        if "costs" in parts:
            print(report.cost_table(costs.measure(folder / "costs")))
    if failures:
        raise Void("\n".join(failures))


try:
    main()
except Void as void:
    sys.exit(f"The run is void: {void}")
