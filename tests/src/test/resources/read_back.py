"""Print what OPM's readers find in a case's result files: a name and its numbers on each line."""
import sys

from opm.io.ecl import EclFile, EGrid, ERst, ESmry


def show(name, values):
    print(name, *(float(value) for value in values), sep="\t")


stem = sys.argv[1]

grid = EGrid(stem + ".EGRID")
show("dimension", grid.dimension)
show("volumes", grid.cellvolumes())
show("ijk", (n for cell in range(grid.active_cells) for n in grid.ijk_from_active_index(cell)))

init = EclFile(stem + ".INIT")
for name, _, _ in init.arrays:
    show(f"init {name}", init[name])

restart = ERst(stem + ".UNRST")
show("steps", restart.report_steps)
for step in restart.report_steps:
    for name, _, _ in restart.arrays(step):
        if name not in ("ZWEL", "STARTSOL", "ENDSOL"):
            show(f"restart {step} {name}", restart[name, step])

summary = ESmry(stem + ".SMSPEC")
show("start", summary.start_date.timetuple()[:3])
for key in summary.keys():
    show(f"summary {key}", summary[key, True])
