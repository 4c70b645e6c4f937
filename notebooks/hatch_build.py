"""Builds the jars with Maven, and puts them into the wheel."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Of Spark's jars, those that every command but `sweep` needs. A test checks that none is missing.
LIBRARIES = [
    "avro-[0-9]*",
    "commons-codec-*",
    "commons-compress-*",
    "commons-io-*",
    "commons-lang3-*",
    "commons-math3-*",
    "hadoop-client-*",
    "jackson-annotations-*",
    "jackson-core-*",
    "jackson-databind-*",
    "jcl-over-slf4j-*",
    "log4j-1.2-api-*",
    "log4j-api-*",
    "log4j-core-*",
    "log4j-slf4j2-impl-*",
    "slf4j-api-*",
    "snappy-java-*",
    "zstd-jni-*",
]


class Jars(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # An editable install runs the checkout's own launcher, and an sdist has its jars already.
        if version == "editable" or (Path(self.root) / "lexmapf/jars").is_dir():
            return
        home = Path(self.root).resolve().parent
        if not (home / "pom.xml").is_file():
            raise FileNotFoundError(f"{home} is no checkout of lexmapf, so no jars can be built")
        build = 'set -euo pipefail; home=$0; . "$home/scripts/environment.sh"; build_all'
        subprocess.run(["bash", "-c", build, home], check=True)
        included = {
            home / "LICENSE": "lexmapf/LICENSE",
            home / "solver/target/lexmapf-solver.jar": "lexmapf/jars/lexmapf-solver.jar",
            home / "jobs/target/lexmapf-jobs.jar": "lexmapf/jars/lexmapf-jobs.jar",
        }
        for pattern in LIBRARIES:
            found = list((home / "jobs/target/spark/jars").glob(f"{pattern}.jar"))
            if not found:
                raise FileNotFoundError(f"the build left no {pattern}.jar: update LIBRARIES")
            included |= {jar: f"lexmapf/jars/libraries/{jar.name}" for jar in found}
        build_data["force_include"] |= {str(source): name for source, name in included.items()}
