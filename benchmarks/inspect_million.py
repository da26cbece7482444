"""Time and memory of `hypermol inspect` on a STAR file of a million particles.

    python benchmarks/inspect_million.py

The file has the 26 columns of a RELION refinement and 5,000 stacks, which are sparse files. The
exit status is 1 if the command takes over 15 s or 2 GB.
"""

import argparse
import json
import os
import resource
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

BOX, PER_STACK = 64, 200
SECONDS, GIGABYTES = 15.0, 2.0
OPTICS = f"""# version 30001
data_optics
loop_
_rlnOpticsGroup
_rlnVoltage
_rlnSphericalAberration
_rlnAmplitudeContrast
_rlnImagePixelSize
_rlnImageSize
1 300.0 2.7 0.1 1.06 {BOX}

# version 30001
data_particles
loop_
"""
REALS = {
    **dict.fromkeys(["CoordinateX", "CoordinateY"], (0, 4000)),
    **dict.fromkeys(["DefocusU", "DefocusV"], (8000, 25000)),
    **dict.fromkeys(["DefocusAngle", "AngleRot", "AngleTilt", "AnglePsi"], (0, 180)),
    **dict.fromkeys(["OriginXAngst", "OriginYAngst", "CtfBfactor", "PhaseShift"], (-8, 8)),
    **dict.fromkeys(["CtfMaxResolution", "CtfFigureOfMerit", "AutopickFigureOfMerit"], (0, 5)),
    **dict.fromkeys(["CtfScalefactor", "NormCorrection", "MaxValueProbDistribution"], (0.5, 1)),
    "LogLikeliContribution": (1e4, 9e4),
}
INTEGERS = {
    "OpticsGroup": 1,
    "RandomSubset": 2,
    "ClassNumber": 4,
    "GroupNumber": 500,
    "NrOfSignificantSamples": 99,
}


def write_project(folder: Path, count: int) -> Path:
    rng = np.random.default_rng(0)
    path = folder / "Refine3D/job020/run_data.star"
    for needed in (path.parent, folder / "Extract/job012/Movies"):
        needed.mkdir(parents=True)
    layout = "%12.6f " * len(REALS) + "%12d " * len(INTEGERS)
    with path.open("w") as file:
        labels = [*REALS, *INTEGERS, "ImageName", "MicrographName"]
        file.write(OPTICS + "".join(f"_rln{label}\n" for label in labels))
        for start in range(0, count, PER_STACK):
            size, movie = min(PER_STACK, count - start), f"Movies/FoilHole_{start:08d}_frames"
            stack = f"Extract/job012/{movie}.mrcs"
            (folder / stack).write_bytes(struct.pack("<4i", BOX, BOX, size, 2))
            os.truncate(folder / stack, 1024 + 4 * size * BOX**2)
            columns = [rng.uniform(*limits, size) for limits in REALS.values()]
            columns += [rng.integers(top, size=size) + 1 for top in INTEGERS.values()]
            for number, row in enumerate(np.transpose(columns).tolist(), 1):
                names = f"{number:06d}@{stack} MotionCorr/job002/{movie}.mrc\n"
                file.write(layout % tuple(row) + names)
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--count", type=int, default=1_000_000)
    count = parser.parse_args().count
    with tempfile.TemporaryDirectory() as folder:
        path = write_project(Path(folder), count)
        megabytes, start = path.stat().st_size / 1e6, time.perf_counter()
        command = [sys.executable, "-m", "hypermol", "inspect", str(path), "--json"]
        found = json.loads(subprocess.check_output(command))
        seconds = time.perf_counter() - start
    if found["count"] != count or found["missing_stacks"]:
        sys.exit(f"inspect found {found['count']} particles, or missed stacks")
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    gigabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    print(
        f"{count:,} particles, {found['stacks']:,} stacks, {megabytes:.0f} MB: {seconds:.1f} s "
        f"({usage.ru_utime + usage.ru_stime:.1f} s of CPU), {gigabytes:.2f} GB"
    )
    sys.exit(seconds > SECONDS or gigabytes > GIGABYTES)


if __name__ == "__main__":
    main()
