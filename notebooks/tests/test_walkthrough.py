import os
import re
import subprocess

import matplotlib.pyplot as plt

from tiny_sweep import ROOT

PAGE = (ROOT / "docs/walkthrough.md").read_text()


def test_the_first_command_validates_the_example_solvers_plan():
    command = re.findall(r"```sh\n(.*?)```", PAGE, re.S)[0]
    environment = os.environ | {"PATH": f"{ROOT}:{os.environ['PATH']}"}
    done = subprocess.run(
        ["bash", "-c", command], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert done.stdout == "valid: energy = 28\n", done.stderr


def test_the_python_block_ranks_and_draws(skipping, tmp_path, monkeypatch, capsys):
    (tmp_path / "results").mkdir()
    (tmp_path / "results/own-solver").symlink_to(skipping[1].folder)
    monkeypatch.chdir(tmp_path)
    exec(re.findall(r"```python\n(.*?)```", PAGE, re.S)[0], {})
    plt.close("all")
    assert re.search(r"1\??\s+lcbs-plus\s+3\.0\+", capsys.readouterr().out)
    assert sorted(path.name for path in tmp_path.glob("*.pdf")) == [
        "suboptimality.pdf",
        "success.pdf",
    ]
