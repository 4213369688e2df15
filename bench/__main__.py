"""Prints the tables of `docs/performance.md`. It needs Linux, two idle cores, wrk and npm."""

import argparse
import os
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from bench import costs, growth, report, start, versus
from bench.load import Effort, Void

PARTS = ["peers", "growth", "start", "costs"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m bench", description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="repeat it; all by default")
    parser.add_argument("--postgres", metavar="URL", help="a server on which to create databases")
    parser.add_argument("--rows", type=int, default=100_000, help="in the smaller community")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--seconds", type=int, default=2, help="of each run")
    parser.add_argument("--chart", type=Path, metavar="FILE", help="draw the peers' chart")
    options = parser.parse_args()
    if not shutil.which("wrk"):
        raise Void("wrk is not installed")
    # An installed program starts from cached bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    effort = Effort(options.rounds, options.seconds, lambda step: print(step, file=sys.stderr))
    parts = options.only or PARTS
    # Not in the system's temporary folder, which may be memory and so make every sync free.
    with TemporaryDirectory(prefix="bench-", dir=".") as name:
        folder = Path(name).absolute()
        if "peers" in parts:
            result = versus.measure(folder / "peers", effort)
            print(report.versus_tables(result), flush=True)
            if options.chart:
                report.chart(result, options.chart)
        if "growth" in parts:
            urls = {"SQLite": None} | ({"PostgreSQL": options.postgres} if options.postgres else {})
            results = {
                database: growth.measure(folder / database, effort, options.rows, url)
                for database, url in urls.items()
            }
            print(report.growth_table(results), flush=True)
        if "start" in parts:
            print(report.start_table(start.measure(folder / "start")), flush=True)
        if "costs" in parts:
            print(report.cost_table(costs.measure(folder / "costs")))


try:
    main()
except Void as void:
    sys.exit(f"The run is void: {void}")
