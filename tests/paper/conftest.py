"""A finished run of a molecule with domains in a tree, whose motions are known in closed form."""

import pytest
from jointed import tree_run

from hypermol.viewer.report import write_report


@pytest.fixture(scope="package")
def tree(tmp_path_factory):
    run = tree_run(tmp_path_factory.mktemp("paper"), 400)
    write_report(run)
    return run
