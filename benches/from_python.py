"""The whole call from Python, with reading the rows and making the `int`, beside SageMath's count."""

import importlib
import subprocess
import sys
from functools import partial

import peers
from ladders import Workload, normalize
from timing import check, comparison, line, race, table

# The Makefile installs the package here.
SITE = "build/python/site"


def against_sage(workloads: list[Workload]) -> None:
    subprocess.run(["make", "--silent", SITE], stdout=sys.stderr, check=True)
    sys.path.insert(0, SITE)
    multiplicity = importlib.import_module("ladder_invariants").multiplicity
    table("The call from Python, against SageMath's count of tableaux", "Ladder", "SageMath", "libladder", "Ratio")
    for workload in workloads:
        peer, call = peers.sage_count(normalize(workload.rows)), peers.Peer(partial(multiplicity, workload.rows))
        line(workload.name, *comparison(*race(peer, call)))
        check(workload.name, call.value, peer.value)
