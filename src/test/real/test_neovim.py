"""The language server with a real client, headless Neovim."""

import json

from checkout import LAUNCHER, ROOT, ScratchTest, run

MODEL = "package Pots {\n    attribute '𝛼é' : Real;\n}\n"


class NeovimTest(ScratchTest):
    def test_a_finding_is_shown_fixed_and_gone(self):
        model = self.scratch / "Pots.sysml"
        model.write_text(MODEL, encoding="utf-8")
        run(LAUNCHER, "--version")
        session = f"lua dofile([[{ROOT / 'src/test/real/neovim_session.lua'}]])"
        env = {"KPAR_CHECK": str(LAUNCHER)}
        done = run("nvim", "--headless", "--clean", "-n", model, "-c", session, cwd=self.scratch, env=env, input="")
        seen = json.loads(self.assertStatus(0, done).stdout)
        self.assertEqual((["model/unresolved"], "Real"), (seen["before"], seen["marked"]))
        self.assertIn("    private import ScalarValues::Real;\n", seen["text"])
        self.assertEqual(MODEL, model.read_text(encoding="utf-8"))
