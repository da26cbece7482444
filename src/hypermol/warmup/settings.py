"""The numbers that decide where the warm-up ends up."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    """Gains are log-likelihoods per particle, and errors are standard errors."""

    # The march
    growth: float = 1.4  # of the band from stage to stage: about twice the pixels
    nearly: float = 0.9  # of the highest band: what is left beyond is not worth a stage of its own
    pose_limit: float = 0.8  # of Nyquist: free poses never see more, so the FSC above is honest
    first_rows: int = 12_000  # enough to find a knob at a usual SNR; doubled at every stage
    most_sweeps: int = 24  # in one stage; those that converge take 3 to 15
    creep: float = 0.025  # share of its gain that a settled body may still add in a sweep,
    clear_gain: float = 4.0  # counted up to this, at which a knob is as good as known
    sharpening: float = 0.07  # the same of a smooth motion, whose gain grows as its map sharpens
    at_rest: float = 0.4  # Å that a copy may still move in three sweeps
    least_signal: float = 0.9  # over the noise, in a shell; FSC 0.143 stands for a third
    worth: float = 0.22  # share of information that the next stage must add
    worth_with_poses: float = 0.4  # when sweeps cost twice as much, and the input already says much
    worth_with_free_states: float = 0.15  # whose knobs know less, and blur the maps for it
    pinned: float = 0.8  # Å to which an image places a rigid body: a finer band tells no user more,
    pinned_pixels: float = 0.3  # unless the pixels are so small that this would blur the map
    left_open: float = 0.035  # of a flow's variance: a stage of thrice the cost only halves that
    comeback: float = 0.5  # of an ordinary image's lead over clutter, for clutter to be a particle
    most_credit: float = 4.0  # times the median gain: what a state may add to the odds against junk
    map_formed: int = 6  # sweeps from a zero map, after which a lump of ice fits worse than it
    most_junk: float = 0.5  # never expect more, or a poor map would be left without images

    # Knobs
    search_stages: int = 3  # in which a knob may still be found
    sure: float = 3.0  # errors by which a gain must show on held-out images: 1 in 700 by chance
    outliers: float = 0.002  # share of images, at either end, that may be junk which passed
    faint_gain: float = 0.05  # below this, a search has too little to order
    slight_gain: float = 0.01  # below this, a knob tells no two particles apart
    voxel_error: float = 5e-4  # of the score: coarse voxels leave as much, so less is no finding
    real_contrast: float = 1.0  # χ² per particle, of a channel that tells classes apart
    outlier: float = 4.0  # times the gain that 1 image in 100 reaches: it is left out of curves
    curve_sample: int = 3000  # images that a curve is fitted to, if each says much
    class_sample: int = 600  # images for each class, if that is more: some classes are rare
    kept_evidence: int = 24_000  # images: as many as a curve is fitted to, if each says little
    seed_variance: float = 0.003  # of a searching channel at least, over the mean density's
    seed_motion: float = 1.0  # Å: a smooth motion starts this large, well within any band
    domains_first: int = 5  # sweeps before a flow or a nuisance, which would take their work
    partings: tuple[int, ...] = (3, 5, 10)  # sweeps after which the domains' boundaries are solved
    offered: int = 8  # knobs that a smooth state starts with: one block of the kernels
    spare: int = 2  # knobs that are kept beyond those that show, for a finer band to find

    # Envelopes
    faintest: float = 0.06  # of the densest place; where the noise is more, nothing is cut
    margin: float = 0.2  # of the resolution. The map is smoothed by as much, which adds to it
    owned: float = 0.25  # of a tree's density at a place: a body with less has no claim to it

    def least_gain(self, score: float) -> float:
        """That is of practical size, in images whose whole log-likelihood is `score`."""
        return self.slight_gain + self.voxel_error * max(score, 0)


WARM_UP = Settings()
