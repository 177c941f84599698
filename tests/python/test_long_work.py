"""Long work leaves Python free, shows its progress and answers Ctrl-C."""

import _thread
import io
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

import pytest

import rlsi
from support import DECKS, JOBS

pytestmark = pytest.mark.filterwarnings("ignore::rlsi.RlsiWarning")

PLAIN = JOBS / "nu210.toml"
# Each of these would outlast the tests by far.
ANSWERS = (DECKS / "table11-sl18/IN").read_text().split("\n", 1)[1]
ENDLESS_ANSWERS = f"0.9,-1.E-8,10,0,0.05,0.1\n{ANSWERS}"
ENDLESS_RUN = {"run.revolutions": 1000, "run.precision": "0.01 %", "run.time_limit": "3 min"}
MANY_POINTS = {"force": [f"{force} N" for force in range(2000, 4000)]}


def press_ctrl_c_when(is_time: Callable[[], bool]) -> None:
    """From a thread of Python, which can only run if the work has released the GIL."""

    def wait_and_press() -> None:
        time.sleep(0.3)
        while not is_time():
            time.sleep(0.01)
        _thread.interrupt_main()

    threading.Thread(target=wait_and_press, daemon=True).start()


def test_an_interrupted_si_leaves_complete_files() -> None:
    shares: list[float] = []
    press_ctrl_c_when(lambda: any(shares))
    with pytest.raises(KeyboardInterrupt):
        rlsi.si(ENDLESS_ANSWERS, "run", progress=shares.append)
    end = rlsi.read_ein("run").time[0]
    assert 0 < end < 0.9
    assert rlsi.read_daten("run").time[-1] == end
    assert rlsi.restart("run", steps=10)["run"]["end"] == "finished"


def test_a_run_answers_ctrl_c() -> None:
    shares: list[float] = []
    press_ctrl_c_when(lambda: any(shares))
    with pytest.raises(KeyboardInterrupt):
        rlsi.run(PLAIN, set=ENDLESS_RUN, progress=shares.append)
    assert 0 < max(shares) < 1


def test_an_interrupted_sweep_keeps_its_finished_points() -> None:
    shares: list[float] = []
    press_ctrl_c_when(lambda: any(shares))
    quick = {"run.revolutions": 1}
    with pytest.raises(KeyboardInterrupt):
        rlsi.sweep(PLAIN, MANY_POINTS, set=quick, out="points.csv", progress=shares.append)
    assert 1 < len(Path("points.csv").read_text().splitlines()) < 2000
    table = rlsi.sweep(PLAIN, MANY_POINTS, set=quick, out="points.csv", static=True)
    assert {"static"} < set(table["status"]) <= {"static", "converged", "unconverged"}


def test_an_error_of_the_listener_ends_the_work() -> None:
    with pytest.raises(ZeroDivisionError):
        rlsi.si(ENDLESS_ANSWERS, "run", progress=lambda share: share / 0)


class Terminal(io.StringIO):
    def isatty(self) -> bool:
        return True


@pytest.mark.parametrize("stream", [Terminal, io.StringIO])
def test_only_a_terminal_gets_a_bar_and_that_is_wiped(
    stream: type[io.StringIO], monkeypatch: pytest.MonkeyPatch
) -> None:
    screen, began = stream(), time.monotonic()
    monkeypatch.setattr(sys, "stderr", screen)
    press_ctrl_c_when(
        lambda: bool(screen.tell()) if screen.isatty() else time.monotonic() > began + 1
    )
    with pytest.raises(KeyboardInterrupt):
        rlsi.si(ENDLESS_ANSWERS, "run")
    shown = screen.getvalue()
    assert ("%" in shown and shown.endswith(" \r")) if screen.isatty() else not shown
