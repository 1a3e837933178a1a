"""The Python call gives the command line's result. It runs on the built install."""

import re
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path

import numpy as np
import segyio
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parents[4]
INSTALL = ROOT / "dist/target/install/dipflow"
sys.path.insert(0, str(INSTALL / "python"))

import dipflow  # noqa: E402

FLOW = """
vars: {slowest: 900 m/s, input: none.sgy}
steps:
  - read: "${input}"
  - fk-fan: {pass-above: "${slowest}", agc: 400 ms}
  - write: flow.sgy
"""


class ApplyTest(unittest.TestCase):
    folder: Path
    shot: NDArray[np.float32]
    offsets: NDArray[np.int32]

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        made = ["synthetic", "traces=48", "samples=400", "spacing=10", "-o", "shot.sgy"]
        cls.shot = cls.command("shot.sgy", "apply", *made)
        with segyio.open(cls.folder / "shot.sgy", ignore_geometry=True) as file:
            cls.offsets = file.attributes(segyio.TraceField.offset)[:]

    @classmethod
    def command(cls, output: str, *words: str) -> NDArray[np.float32]:
        subprocess.run([INSTALL / "bin/dipflow", *words, "-q"], cwd=cls.folder, check=True)
        with segyio.open(cls.folder / output, ignore_geometry=True) as file:
            return np.array(file.trace.raw[:], np.float32)

    def step(self, name: str, *values: str) -> NDArray[np.float32]:
        output = name + ".sgy"
        return self.command(output, "apply", name, *values, "-i", "shot.sgy", "-o", output)

    def test_the_manuals_recipes(self) -> None:
        page = (ROOT / "docs/hosts.md").read_text().replace("/opt/dipflow", str(INSTALL))
        with_module, direct = re.findall(r"(?s)```python\n(.*?)```", page)
        reading = with_module[: with_module.index("clean =")]
        direct = direct.replace("classpath=[", f"classpath=['{dipflow.DEBIAN_JPYPE}', ")
        wanted = self.step("fk-fan", "pass-above=1500 m/s", "reject-below=1000 m/s")
        self.assertFalse(np.allclose(wanted, self.shot))
        # A process starts only one JVM.
        for recipe in (with_module, reading + direct):
            script = recipe + "import numpy; numpy.save('clean.npy', clean)"
            subprocess.run([sys.executable, "-Bc", script], cwd=self.folder, check=True)
            np.testing.assert_array_equal(np.load(self.folder / "clean.npy"), wanted)
            (self.folder / "clean.npy").unlink()

    def test_a_flow_file_with_a_variable(self) -> None:
        flow = self.folder / "fan.yaml"
        flow.write_text(FLOW)
        wanted = self.command("flow.sgy", "run", "fan.yaml", "input=shot.sgy", "slowest=2 km/s")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            got = dipflow.apply(flow, self.shot, 0.004, self.offsets, slowest="2 km/s")
        np.testing.assert_array_equal(got, wanted)

    def test_tables_and_any_layout_of_array(self) -> None:
        columns_first = np.asfortranarray(self.shot, ">f8")
        got = dipflow.apply(
            "nmo", columns_first, 0.004, {"offset": self.offsets}, velocity={0: 1500, 1.5: 2500}
        )
        np.testing.assert_array_equal(got, self.step("nmo", "velocity={0: 1500, 1.5: 2500}"))

    def test_a_parameter_named_like_a_keyword(self) -> None:
        got = dipflow.apply(
            "optimum-velocity", self.shot, 0.004, self.offsets, pass_=[2000, np.inf]
        )
        np.testing.assert_array_equal(got, self.step("optimum-velocity", "pass=[2000, inf]"))

    def test_a_warning_is_heard(self) -> None:
        with self.assertWarnsRegex(UserWarning, "uneven"):
            uneven = np.arange(48) ** 1.5 * 3
            dipflow.apply("fk-fan", self.shot, 0.004, uneven, pass_above=1500, band=[0, 40])

    def test_mistakes_name_their_cause(self) -> None:
        with self.assertRaisesRegex(ValueError, "pass-above"):
            dipflow.apply("fk-fan", self.shot, 0.004, self.offsets, pass_abov=1500)
        with self.assertRaisesRegex(ValueError, r"\[trace\]\[time\]"):
            dipflow.apply("fk-fan", self.shot.T, 0.004, self.offsets, pass_above=1500)
        with self.assertRaisesRegex(ValueError, "shape"):
            dipflow.apply("agc", self.shot[0], 0.004, [0])
