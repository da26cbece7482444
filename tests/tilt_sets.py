"""Small tilt series from the simulator, and ways to spoil them."""

import shutil

import mrcfile
import starfile

from hypermol.simulate.dataset import simulate


def tilt_set(folder, form="relion5", scene="frozen", **options):
    """The truth of a set of 12 particles in 7 tilts, unless other options are given."""
    settings = {"count": 12, "box": 16, "snr": 1.0, "tilts": 7} | options
    return simulate(scene, folder, form=form, **settings)


def copied(truth, tmp_path):
    return shutil.copytree(truth.folder, tmp_path / "copy")


def edit(path, change, block=None):
    """Change one table of a STAR file, by default its last, in place or by giving another."""
    blocks = starfile.read(path, always_dict=True)
    name = list(blocks)[-1] if block is None else block
    changed = change(blocks[name])
    starfile.write(blocks if changed is None else blocks | {name: changed}, path)


def edit_stack(path, change):
    mrcfile.write(path, change(mrcfile.read(path)), overwrite=True)
