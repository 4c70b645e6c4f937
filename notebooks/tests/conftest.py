"""Real sweeps for all tests, and a headless Chromium that fails a test on any console error."""

import os
import shutil
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from lexmapf import Results, sweep
from lexmapf._folder import Folder
from tiny_sweep import MAP, ROOT

BROWSERS = ["chromium", "chromium-browser", "google-chrome"]
NO_BACKGROUND_TRAFFIC = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
PATIENCE_MS = 120_000


@pytest.fixture(scope="session")
def lexmapf():
    def run(*arguments):
        command = [ROOT / "lexmapf", *arguments]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=900)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="session")
def results(lexmapf, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sweep") / "a folder"
    shutil.copytree(Path(__file__).parent / "sweep", folder)
    shutil.copy(folder / "floor.map", folder / f"{MAP}.map")
    lexmapf("sweep", folder / "sweep.yaml", "--out", folder / "results")
    return folder / "results"


@pytest.fixture(scope="session")
def skipping(tmp_path_factory):
    """The results of skipping/sweep.yaml while its solver is held at a gate, and at its end."""
    folder = tmp_path_factory.mktemp("skipping")
    gate, out = folder / "gate", folder / "results"
    gate.touch()
    with pytest.MonkeyPatch.context() as patch, ThreadPoolExecutor() as threads:
        patch.setenv("GATE", str(gate))
        finished = threads.submit(sweep, Path(__file__).parent / "skipping/sweep.yaml", out)
        try:
            while not finished.done() and Folder(out).table("outcomes").empty:
                time.sleep(0.3)
            running = finished.result() if finished.done() else Results(out)
        finally:
            gate.unlink()
        return running, finished.result()


@pytest.fixture(scope="session")
def browser():
    names = [os.environ["CHROMIUM"]] if "CHROMIUM" in os.environ else BROWSERS
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        pytest.skip(f"no Chromium: put one of {', '.join(names)} on the PATH, or set CHROMIUM")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=NO_BACKGROUND_TRAFFIC)


@pytest.fixture
def open_page(browser):
    context = browser.new_context(offline=True)
    context.set_default_timeout(PATIENCE_MS)
    faults = []
    context.on("console", lambda message: faults.append(message.text))
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))

    def open_file(path, width=1280):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        page.goto(path.as_uri())
        page.wait_for_selector("main[aria-busy=false]")
        return page

    yield open_file
    context.close()
    assert faults == []
