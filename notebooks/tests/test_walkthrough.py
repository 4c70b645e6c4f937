import re
import subprocess

from tiny_sweep import ROOT


def test_the_first_command_validates_the_example_solvers_plan():
    command = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/walkthrough.md").read_text(), re.S)[0]
    done = subprocess.run(["bash", "-c", command], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "valid: energy = 28\n", done.stderr
