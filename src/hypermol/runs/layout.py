"""The names in a run folder."""

RECORD = "run.json"
CHECKPOINT = "checkpoint.npz"
PROGRESS = "progress.json"
PREVIEW = "progress.npz"
SUMMARY = "summary.json"
STATES = "states.csv"
PARTICLES = "particles.star"
SOURCE = "source.npz"
POSES = "poses.npz"
MODEL = "model.toml"
VOLUME = "volume.npz"
SAMPLES = "samples.npz"
DRAWS = "draws.npz"
BOXES = "black_boxes.npz"
CONSENSUS = "consensus.mrc"
HALVES = ("half1.mrc", "half2.mrc")
VARIABILITY = "variability.mrc"
UNEXPLAINED = "unexplained.mrc"
REPORT = "report.html"
PLOTS = "plots"
PLOTTED_TOMOGRAMS = 6  # that get a plot of their own there
PARAMETER_PLOTS = 3  # of one black box, at most
METHODS = "methods.md"  # not in OWNED, since a user may edit it: see `runs.sealed`
SCRATCH = ".scratch"
LOCK = ".lock"
NEXT = ".next"  # the record, checkpoint and progress of a job that is to replace the run
WHOLE = ".whole"  # a finished result on its way into the run folder

MAPS = (CONSENSUS, *HALVES, VARIABILITY)
# What replacing a run removes, in this order: at no moment does half a run pass for a whole one.
OWNED = (
    *(SUMMARY, CHECKPOINT, PROGRESS, PREVIEW, REPORT, PLOTS),
    *(STATES, PARTICLES, SOURCE, POSES, MODEL, VOLUME, SAMPLES, DRAWS, *MAPS, UNEXPLAINED),
    BOXES,
)
