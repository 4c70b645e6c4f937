"""The package as a user gets it: in a new virtual environment, outside the checkout.

It is installed from a wheel built here or, with LEXMAPF_FROM_GIT=1, from the git URL of HEAD.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from tiny_sweep import ROOT

PACKAGE = ROOT / "notebooks"
WAREHOUSE = ROOT / "examples/warehouse"
SOLVE = ["solve", "--map", WAREHOUSE / "floor.map", "--scen", WAREHOUSE / "orders.scen"]


class User:
    def __init__(self, home):
        self.home = home
        self.bin = home / "venv/bin"
        subprocess.run([sys.executable, "-m", "venv", "--without-pip", home / "venv"], check=True)
        if os.environ.get("LEXMAPF_FROM_GIT"):
            # After "NAME @", older pips want a host.
            url = ROOT.as_uri().replace("file://", "file://localhost")
            self.source = f"git+{url}#subdirectory=notebooks"
        else:
            self.pip("wheel", "--no-deps", "--no-build-isolation", "--wheel-dir", home, PACKAGE)
            self.source = next(home.glob("lexmapf-*.whl")).as_uri()

    def pip(self, *arguments):
        command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*command, *arguments], cwd=self.home, check=True)

    def install(self, name):
        pinned = ["--no-compile", "--constraint", PACKAGE / "constraints.txt"]
        self.pip("--python", self.bin / "python", "install", *pinned, f"{name} @ {self.source}")

    def run(self, program, *arguments, code=0, **variables):
        environment = os.environ | {"PYTHONPATH": "", "MPLBACKEND": "agg"} | variables
        command = [self.bin / program, *arguments]
        done = subprocess.run(
            command, cwd=self.home, env=environment, capture_output=True, text=True
        )
        assert done.returncode == code, done.stdout + done.stderr
        return done


@pytest.fixture(scope="module")
def user(tmp_path_factory):
    home = tmp_path_factory.mktemp("a user é")
    user = User(home)
    user.install("lexmapf")
    yield user
    shutil.rmtree(home)


def java(folder, script):
    (folder / "bin").mkdir()
    (folder / "bin/java").write_text(f"#!/bin/sh\n{script}\n")
    (folder / "bin/java").chmod(0o755)
    return str(folder)


def test_all_but_a_sweep_works_without_spark(user):
    user.run("python", "-c", "import pyspark", code=1)
    for version in ("v1", "v2"):
        shutil.copytree(ROOT / f"harness/src/test/fixtures/results-{version}", user.home / version)
    assert "solved" in user.run("lexmapf", *SOLVE).stdout
    for command in ("grid v1", "merge v1 v2 --out old", "report old", "status old"):
        messages = user.run("lexmapf", *command.split()).stderr.splitlines()
        assert [line for line in messages if not line.startswith("Warning: ")] == []
    assert (user.home / "old/report/index.html").is_file()
    assert "lcbs" in user.run("lexmapf", "compare", "v2", "old").stdout
    script = """
import lexmapf, lexmapf_results
results = lexmapf.Results("v2")
cell = results.cells.query("status == 'solved' and algorithm == 'lcbs'")["cell_id"].iloc[0]
print(results.animate(cell), cell, sep="\\n")
"""
    animation, cell = user.run("python", "-c", script).stdout.splitlines()
    assert animation.startswith("<Animation of")
    assert "solved" in user.run("lexmapf", "reproduce", "v2", cell, "--time-limit", "100s").stdout

    sweep = ["sweep", ROOT / "conf/quick.yaml", "--out", "never"]
    assert "--dry-run" in user.run("lexmapf", "sweep", "--help").stdout
    [message] = user.run("lexmapf", *sweep, code=1).stderr.splitlines()
    assert "a sweep needs Spark, which the extra [spark] brings" in message


def test_the_wheel_has_every_library_that_our_classes_name_but_spark(user):
    script = "from lexmapf._launcher import JARS; print(JARS)"
    jars = Path(user.run("python", "-c", script).stdout.strip())
    command = ["jdeps", "--multi-release", "17", "-verbose:package"]
    command += ["-include", r"lexmapf\.(?!shaded\.).*", "-cp", jars / "libraries/*"]
    listing = subprocess.check_output([*command, jars / "lexmapf-jobs.jar"], text=True)
    missing = re.findall(r"-> (\S+) +not found", listing)
    assert "org.apache.spark" in missing
    assert [name for name in missing if not re.match(r"org\.apache\.spark|scala", name)] == []


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (None, "there is no java in JAVA_HOME"),
        ("echo 'java version \"1.8.0_402\"' >&2", "is Java 8, which is too old"),
        ("echo 'openjdk version \"11.0.2\" 2019-01-15' >&2", "is Java 11, which is too old"),
        ("echo 'Unable to locate a Java Runtime.' >&2; exit 1", "is no working Java"),
    ],
)
def test_a_missing_or_old_java_gets_one_message(script, cause, user, tmp_path):
    home = java(tmp_path, script) if script else str(tmp_path)
    [message] = user.run("lexmapf", *SOLVE, code=1, JAVA_HOME=home).stderr.splitlines()
    assert cause in message
    assert "Install Java 17 or later" in message


def test_the_manuals_example_sweeps_merges_draws_and_solves(user):
    user.install("lexmapf[spark]")
    example = re.search(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S)[1]
    # So that the outcome does not depend on the machine's load.
    example = example.replace("time-limit: 2s", "time-limit: 100s")
    checks = "print(results.cells.value_counts(['algorithm', 'status']).sort_index().to_dict())"
    lines = user.run("python", "-c", example + checks).stdout.splitlines()
    assert lines[-2:] == [
        "solved {'risk': Decimal('0.1'), 'time': Decimal('4')}",
        "{('lcbs', 'solved'): 4, ('lcbs-plus', 'solved'): 4}",
    ]
    assert (user.home / "contours.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    "command",
    [
        "solve",
        "solve --algorithm=lcbs-plus",
        "solve --algorithm lcbs",
        "sweep -h",
        "merge",
        "status",
    ],
)
@pytest.mark.parametrize("options", ["", "-Xmx1g -XX:+UseG1GC"])
def test_java_gets_the_options_that_it_gets_in_a_checkout(command, options, user, tmp_path):
    (tmp_path / "release").write_text('JAVA_VERSION="21.0.1"\n')
    variables = {"JAVA_HOME": java(tmp_path, 'printf "%s\\n" "$@"'), "LEXMAPF_JAVA_OPTS": options}
    installed, checkout = (
        [
            word
            for word in user.run(program, *command.split(), **variables).stdout.splitlines()
            if not word.endswith(".jar") and word != "-Dlexmapf.command=lexmapf"
        ]
        for program in ("lexmapf", ROOT / "lexmapf")
    )
    assert installed == checkout
    quickly = command in ("solve", "solve --algorithm=lcbs-plus", "sweep -h")
    assert ("-XX:TieredStopAtLevel=1" in installed) == quickly


def test_the_package_has_the_versions_of_the_jars(user):
    project = tomllib.loads((PACKAGE / "pyproject.toml").read_text())["project"]
    assert user.run("lexmapf", "--version").stdout == f"lexmapf {project['version']}\n"
    spark = re.search(r"spark-core_2.13<.*\s*<version>(.*)<", (ROOT / "jobs/pom.xml").read_text())
    assert project["optional-dependencies"]["spark"] == [f"pyspark~={spark[1]}"]
