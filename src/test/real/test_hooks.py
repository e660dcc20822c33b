"""The pre-commit hooks, the GitHub Action and the reports, against the tools that consume them."""
import json
import shutil

from checkout import BROKEN, GOOD, LAUNCHER, ROOT, ScratchTest, copy_checkout, run

CONFIG = """repos:
  - repo: {url}
    rev: {revision}
    hooks:
      - id: kpar-check
        args: [--profile, index]
      - id: kpar-check-archives
"""


class PreCommitTest(ScratchTest):
    def commit(self, folder):
        run("git", "add", "--all", cwd=folder, check=True)
        return run("git", "commit", "--message", "Change", cwd=folder, env={"PRE_COMMIT_HOME": str(self.scratch / "home")})

    def test_a_broken_model_is_stopped_and_the_mended_one_goes_through(self):
        hooks, models = copy_checkout(self.scratch / "hooks"), self.scratch / "models"
        shutil.copytree(ROOT / "testdata/teapots", models / "tea pots")
        for folder in (hooks, models):
            run("git", "init", cwd=folder, check=True)
        self.assertStatus(0, self.commit(hooks))
        revision = run("git", "rev-parse", "HEAD", cwd=hooks).stdout.strip()
        (models / ".pre-commit-config.yaml").write_text(CONFIG.format(url=hooks.as_uri(), revision=revision))
        self.assertStatus(0, run("pre-commit", "install", cwd=models, env={"PRE_COMMIT_HOME": str(self.scratch / "home")}))

        model = models / "tea pots/Teapots.sysml"
        sound = model.read_text()
        model.write_text(sound.replace("port def Spout;", "port def Spout Spout;"))
        said = self.assertStatus(1, self.commit(models)).stderr
        self.assertIn("--> tea pots/Teapots.sysml:5:", said)
        self.assertEqual(1, said.count("fail: tea pots ("), said)
        model.write_text(sound)
        self.assertStatus(0, self.commit(models))

        shutil.copy(BROKEN, models / "release.kpar")
        self.assertIn("fail: release.kpar (", self.assertStatus(1, self.commit(models)).stderr)
        shutil.copy(GOOD, models / "release.kpar")
        self.assertStatus(0, self.commit(models))


class ActionTest(ScratchTest):
    def act(self, **inputs):
        given = {"paths": ".", "profile": "index", **inputs}
        env = {"INPUT_" + name.upper(): value for name, value in given.items()}
        return run("bash", ROOT / "src/hooks/action", cwd=self.scratch,
                   env={**env, "GITHUB_ACTION_PATH": str(ROOT), "GITHUB_WORKSPACE": str(self.scratch)})

    def test_annotates_the_source_of_an_archive_and_writes_sarif(self):
        shutil.copytree(ROOT / "testdata/broken", self.scratch / "my model")
        (self.scratch / "my model/output").mkdir()
        shutil.copy(BROKEN, self.scratch / "my model/output")
        done = self.assertStatus(1, self.act(paths="my model/output/*.kpar\n", sarif_file="out.sarif"))
        self.assertIn("::error file=my model/.project.json,line=5,col=14,", done.stdout)
        first = json.loads((self.scratch / "out.sarif").read_text())["runs"][0]["results"][0]
        self.assertEqual("my%20model/.project.json", first["locations"][0]["physicalLocation"]["artifactLocation"]["uri"])

    def test_inputs_are_data(self):
        done = self.assertStatus(2, self.act(paths="$(touch ran); `touch ran`\n--version"))
        self.assertIn("unreadable: --version", done.stdout)
        self.assertEqual([], list(self.scratch.iterdir()))

    def test_the_yaml_files_are_valid(self):
        self.assertStatus(0, run("check-jsonschema", "--builtin-schema", "github-actions", ROOT / "action.yml"))
        self.assertStatus(0, run("check-jsonschema", "--builtin-schema", "github-workflows", *ROOT.glob(".github/workflows/*")))
        self.assertStatus(0, run("pre-commit", "validate-manifest", ROOT / ".pre-commit-hooks.yaml"))


class ReportTest(ScratchTest):
    def report(self, form):
        file = self.scratch / f"report.{form}"
        paths = [GOOD, BROKEN, ROOT / "testdata/broken", ROOT / "LICENSE", "absent.kpar"]
        self.assertStatus(2, run(LAUNCHER, "--format", form, "--output", file, *paths))
        return file

    def test_json_fits_its_schema(self):
        file, schema = self.report("json"), ROOT / "docs/report.schema.json"
        self.assertStatus(0, run("check-jsonschema", "--schemafile", schema, file))
        file.write_text(file.read_text().replace('"help"', '"hint"'))
        self.assertStatus(1, run("check-jsonschema", "--schemafile", schema, file))

    def test_sarif_loads(self):
        table = self.scratch / "table.csv"
        self.assertStatus(0, run("sarif", "csv", "--output", table, self.report("sarif")))
        self.assertIn("kpar-check,error,metadata/license", table.read_text())
        self.assertIn("testdata/broken/.project.json,5", table.read_text())
