"""Runs solvers on one model, and judges their answers."""

import bz2
import csv
import gzip
import json
import os
import signal
import statistics
import subprocess
import threading
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Optional

from solvers import Answer, Solver, agrees

# A run this long is steady enough to take once.
LONG_SECONDS = 2.0


@dataclass
class Run:
    # "ok", "timeout" or "wrong". A run that is not ok counts as the whole time limit.
    verdict: str
    seconds: float
    mebibytes: Optional[float]


def timed(command: list[str], limit: float, output: Path) -> Optional[float]:
    """Wall time of the whole process, or None if it had to be stopped."""
    with output.open("wb") as out:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=out,
                                   stderr=subprocess.DEVNULL, cwd=output.parent,
                                   start_new_session=True)

        def stop() -> None:
            if process.returncode is None:
                os.killpg(process.pid, signal.SIGKILL)

        alarm = threading.Timer(limit, stop)
        alarm.start()
        try:
            process.wait()
            seconds = time.perf_counter() - start
        finally:
            alarm.cancel()
            stop()
    return seconds if seconds < limit else None


def model_name(path: Path) -> str:
    return (path.with_suffix("") if path.suffix in (".gz", ".bz2") else path).stem


def listed_answer(model: Path) -> Optional[Answer]:
    """From an answers.tsv in the model's folder or the one above."""
    csv.field_size_limit(10**9)
    for folder in (model.parent, model.parent.parent):
        if not (folder / "answers.tsv").exists():
            continue
        with (folder / "answers.tsv").open() as table:
            for row in csv.DictReader(table, delimiter="\t"):
                in_set = row.get("set", model.parent.name) == model.parent.name
                named = in_set and row.get("name") == model_name(model)
                if named or row.get("file") == model.name:
                    optimal = row["status"] == "optimal"
                    return Answer(row["status"], Fraction(row["objective"]) if optimal else None)
    return None


class Trial:
    """One model. Every solver reads the same uncompressed file."""

    def __init__(self, program: str, model: Path, scratch: Path, limit: float, repeat: int) -> None:
        self.program, self.scratch, self.limit, self.repeat = program, scratch, limit, repeat
        self.truth = listed_answer(model)
        data = model.read_bytes()
        if model.suffix in (".gz", ".bz2"):
            data = gzip.decompress(data) if model.suffix == ".gz" else bz2.decompress(data)
            model = model.with_suffix("")
        self.model = scratch / ("model" + model.suffix)
        self.model.write_bytes(data)
        self.readable = self.convert("copy.json") is not None
        copy = json.loads((scratch / "copy.json").read_text()) if self.readable else {}
        self.constant = Fraction(copy.get("constant", 0))

    def convert(self, name: str) -> Optional[Path]:
        command = [self.program, "convert", str(self.model), str(self.scratch / name), "--quiet"]
        failed = subprocess.run(command, capture_output=True, check=False).returncode
        return None if failed else self.scratch / name

    def run_ours(self, solver: Solver) -> Run:
        """Where no answer is listed, a verified one of ours becomes the truth."""
        run, answer = self.run(solver, self.model)
        if run.verdict == "ok":
            verify = [self.program, "verify", str(self.model), str(self.scratch / "answer")]
            verified = subprocess.run(verify, capture_output=True, check=False).returncode == 0
            if verified and self.truth is None:
                self.truth = answer
            if not verified or answer != self.truth:
                return Run("wrong", self.limit, run.mebibytes)
        return run

    def run_peer(self, solver: Solver) -> Run:
        """A peer that stumbles over the file's dialect gets a second try on plain MPS."""
        run = self.judged(solver, self.model)
        copy = self.convert("copy.mps") if run.verdict == "wrong" else None
        return self.judged(solver, copy) if copy else run

    def judged(self, solver: Solver, model: Path) -> Run:
        run, answer = self.run(solver, model)
        right = agrees(answer, self.truth or answer, self.constant, solver.prints_fractions)
        return run if right or run.verdict != "ok" else Run("wrong", self.limit, run.mebibytes)

    def run(self, solver: Solver, model: Path) -> tuple[Run, Answer]:
        """The first run is under GNU time, for the memory; the median of the others is the time."""
        written, output, memory = (self.scratch / name for name in ("answer", "output", "memory"))
        written.unlink(missing_ok=True)
        command = solver.command(model, written)
        limited = ["timeout", "--foreground", "--signal=KILL", str(self.limit), *command]
        measured = ["time", "--format=%M", f"--output={memory}", *limited]
        seconds = timed(measured, self.limit + LONG_SECONDS, output)
        mebibytes = int(memory.read_text().split()[-1]) / 1024 if seconds else None
        if seconds is None or seconds >= self.limit:
            return Run("timeout", self.limit, mebibytes), Answer("unknown")
        answer = solver.answer(output.read_text(errors="replace"), written)
        if seconds < LONG_SECONDS:
            seconds = statistics.median(
                timed(command, self.limit, output) or self.limit for _ in range(self.repeat))
        return Run("ok", seconds, mebibytes), answer
