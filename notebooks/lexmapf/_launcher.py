"""Starts a lexmapf command, with the options that `./lexmapf` gives Java in a checkout."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from lexmapf._java import SetupError, find_java

JARS = Path(__file__).resolve().parent / "jars"
BAD_INPUT = 2
SOLVER_COMMANDS = ("solve", "validate", "generate")
READING_COMMANDS = ("grid", "report", "compare", "merge", "tables")
OPENED_TO_SPARK = [
    "java.io",
    "java.lang",
    "java.lang.invoke",
    "java.lang.reflect",
    "java.net",
    "java.nio",
    "java.util",
    "java.util.concurrent",
    "java.util.concurrent.atomic",
    "jdk.internal.ref",
    "sun.nio.ch",
]
OPTION_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "LEXMAPF_JAVA_OPTS"]
SECONDS_TO_STOP = 60


def command_line(arguments: Sequence[str], terminal: bool = False) -> list[str]:
    java = find_java()
    if not JARS.is_dir():
        return [str(_checkout_launcher()), *arguments]
    name = arguments[0] if arguments else ""
    start = [java, _collector(), f"-Dlexmapf.terminal={str(terminal).lower()}"]
    own = os.environ.get("LEXMAPF_JAVA_OPTS", "").split()
    # As in a sweep, lcbs-plus runs without the optimising compiler.
    if name == "solve" and not re.search(
        r" --algorithm[= ](?!lcbs-plus( |$))", " ".join(arguments)
    ):
        start += ["-XX:TieredStopAtLevel=1"]
    if name in SOLVER_COMMANDS:
        return [*start, *own, "-jar", str(JARS / "lexmapf-solver.jar"), *arguments]
    options = ["-Dlexmapf.command=lexmapf", "--enable-native-access=ALL-UNNAMED"]
    options += [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in OPENED_TO_SPARK]
    if name == "sweep":
        options += ["-XX:TieredStopAtLevel=1"]
    if name in READING_COMMANDS:
        options += ["-XX:MaxTenuringThreshold=0", "-XX:InitialRAMPercentage=10"]
    needs_spark = name == "sweep" and not {"-h", "--help"} & set(arguments)
    libraries = _spark_jars() if needs_spark else JARS / "libraries"
    path = [libraries / "*", JARS / "lexmapf-jobs.jar", os.environ.get("HADOOP_CONF_DIR")]
    class_path = os.pathsep.join(str(part) for part in path if part)
    return [*start, *options, *own, "-cp", class_path, "lexmapf.command.Main", *arguments]


def environment() -> dict[str, str]:
    """Under the C locale, Java on Linux cannot open a path with accents."""
    variables = dict(os.environ)
    locale = next(filter(None, map(variables.get, ["LC_ALL", "LC_CTYPE", "LANG"])), "C")
    if sys.platform == "linux" and locale in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


@contextmanager
def started(arguments: Sequence[str], **streams: Any) -> Iterator["subprocess.Popen[str]"]:  # noqa: ANN401
    """A command that has ended when the block is left, by an interrupt too.

    Its standard input stays open until then, or until this process dies: see `--exit-with-stdin`.
    """
    command = command_line(arguments)
    text: dict[str, Any] = {"encoding": "utf-8", "errors": "replace"}
    reading, writing = os.pipe()
    try:
        process = subprocess.Popen(command, stdin=reading, env=environment(), **text, **streams)
        with process:
            try:
                yield process
            finally:
                _stop(process)
    finally:
        os.close(reading)
        os.close(writing)


def run(
    arguments: Sequence[str], folder: Path | None = None, answers: Sequence[int] = (0,)
) -> tuple[str, str]:
    """The output and the messages of a command that ends with one of the exit codes `answers`."""
    with started(arguments, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        out, err = process.communicate()
    if process.returncode not in answers:
        raise failure(arguments[0], process.returncode, err or out)
    return out, err


def failure(name: str, code: int, message: str) -> Exception:
    if code == BAD_INPUT:
        noise = ("Picked up ", "NOTE: Picked up ", "Building lexmapf")
        lines = [line for line in message.strip().splitlines() if not line.startswith(noise)]
        return ValueError("\n".join(lines))
    return RuntimeError(f"lexmapf {name} ended with exit code {code}: {message.strip()}")


def _stop(process: "subprocess.Popen[str]") -> None:
    """A sweep gets the time to store what it has, unless there is a second interrupt."""
    try:
        if process.poll() is None:
            process.terminate()
            process.communicate(timeout=SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()


def _collector() -> str:
    """A JVM refuses to start with two collectors, so the user's choice stands."""
    chosen = " ".join(os.environ.get(variable, "") for variable in OPTION_VARIABLES)
    other = re.search(r"-XX:\+Use(Parallel|G1|Z|Shenandoah|Epsilon)GC", chosen)
    return "-XX:-UseSerialGC" if other else "-XX:+UseSerialGC"


def _checkout_launcher() -> Path:
    """Imported from a checkout, the package runs that checkout's jars, built when stale."""
    launcher = JARS.parents[2] / "lexmapf"
    if not launcher.is_file():
        raise SetupError(f"{JARS} is missing. Install lexmapf again, from its wheel or git URL.")
    return launcher


def _spark_jars() -> Path:
    spark = find_spec("pyspark")
    if spark is None or spark.origin is None or not Path(spark.origin).with_name("jars").is_dir():
        raise SetupError(
            "a sweep needs Spark, which the extra [spark] brings. Install lexmapf again with it, "
            "or run: pip install 'pyspark~=4.3.0'. All other commands work without it."
        )
    return Path(spark.origin).with_name("jars")
