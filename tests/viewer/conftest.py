"""One synthetic run, and servers for it."""

import threading
from contextlib import ExitStack

import pytest
from synthetic import synthetic_run

from hypermol.viewer.report import write_report
from hypermol.viewer.server import listen
from hypermol.viewer.site import Site


@pytest.fixture(scope="session")
def reported(tmp_path_factory):
    """A run with every kind of part, and its report."""
    run = synthetic_run(tmp_path_factory.mktemp("viewer"))
    write_report(run)
    return run


@pytest.fixture(scope="session")
def serve():
    """`serve(path)` starts a server on a free port, and gives its address."""
    with ExitStack() as servers:

        def start(path):
            server = servers.enter_context(listen(Site(path), 0))
            threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
            servers.callback(server.shutdown)
            return server.url

        yield start


@pytest.fixture(scope="session")
def address(serve, reported):
    return serve(reported.path)
