import io
import shutil
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import mlpkit
from tests.support import DATA

PATHS = [*sorted(DATA.iterdir()), DATA / "absent"]
# Text, a truth and a number that is met only to within the six decimals of JSON.
EXPECTED = {"carrier": "raw", "streams": [{"codec": "truehd", "atmos": True, "duration": 2.9996666}]}


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_an_executor_gives_the_same_reports_in_order(kind):
    with kind(2) as executor:
        reports = mlpkit.verify_many(PATHS, executor=executor, fail_on="warning")
    assert reports == mlpkit.verify_many(PATHS, fail_on="warning")
    assert [report.path for report in reports] == list(map(str, PATHS))
    assert [report.error for report in reports[-2:]] == [None, "cannot be opened: no such file or directory"]


def test_expectations_reach_another_process():
    with ProcessPoolExecutor(2) as executor:
        reports = mlpkit.verify_many(PATHS, executor=executor, expect=EXPECTED)
    assert reports == mlpkit.verify_many(PATHS, expect=EXPECTED)
    assert [row.key for row in reports[4].expectations if not row.ok] == []
    assert len(reports[4].expectations) == 4


def test_a_dask_cluster_on_loopback():
    from distributed import Client, LocalCluster

    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        reports = mlpkit.verify_many(PATHS, executor=client.get_executor(), expect=EXPECTED)
    assert reports == mlpkit.verify_many(PATHS, expect=EXPECTED)


def test_a_worker_that_dies_stops_no_other_file():
    class Dying(Executor):
        def submit(self, function, *arguments):
            future = Future()
            future.set_exception(RuntimeError("killed"))
            return future

    assert [each.error for each in mlpkit.verify_many(PATHS[:2], executor=Dying())] == [
        "its worker failed: killed"
    ] * 2


def test_folders_are_searched_and_other_kinds_passed_over(tmp_path):
    (tmp_path / "b").mkdir()
    shutil.copy(PATHS[0], tmp_path / "b" / "stream")
    (tmp_path / "notes.txt").write_text("hello")
    (tmp_path / "empty").touch()
    assert [report.path for report in mlpkit.verify_many([tmp_path])] == [str(tmp_path / "b" / "stream")]


def test_an_empty_folder(tmp_path):
    assert mlpkit.verify_many(tmp_path)[0].error == "is a folder with no files"


def test_an_unknown_option():
    with pytest.raises(mlpkit.UsageError, match="colour"):
        mlpkit.verify_many(PATHS, colour=True)


def test_one_source_in_place_of_a_list():
    data = (DATA / "dts.ts").read_bytes()
    for source in (DATA / "dts.ts", data, bytearray(data), io.BytesIO(data)):
        assert [report.ok for report in mlpkit.verify_many(source)] == [True]
    with pytest.raises(mlpkit.UsageError, match="paths takes"):
        mlpkit.verify_many(None)
