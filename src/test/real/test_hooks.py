"""The pre-commit hooks, the GitHub Action and the reports, against the tools that consume them."""

import json
import re
import shutil

from checkout import BROKEN, GOOD, LAUNCHER, ROOT, ScratchTest, commit_all, copy_checkout, run

CONFIG = """repos:
  - repo: {url}
    rev: {revision}
    hooks:
      - id: kpar-check
        args: [--profile, index]
      - id: kpar-check-archives
      - {{id: kpar-check-all, stages: [manual]}}
      - {{id: kpar-check-lint, stages: [manual]}}
      - {{id: kpar-check-fix, stages: [manual]}}
"""


class PreCommitTest(ScratchTest):
    def commit(self, folder):
        return commit_all(folder, self.env)

    def run_hook(self, name, folder):
        run("git", "add", "--all", cwd=folder, check=True)
        return run("pre-commit", "run", "--hook-stage", "manual", name, cwd=folder, env=self.env)

    def test_each_hook(self):
        # One test, since installing the hooks builds kpar-check.
        self.env = {"PRE_COMMIT_HOME": str(self.scratch / "home")}
        hooks, models = copy_checkout(self.scratch / "hooks"), self.scratch / "models"
        shutil.copytree(ROOT / "testdata/teapots", models / "tea pots")
        self.assertStatus(0, self.commit(hooks))
        revision = run("git", "rev-parse", "HEAD", cwd=hooks).stdout.strip()
        (models / ".pre-commit-config.yaml").write_text(CONFIG.format(url=hooks.as_uri(), revision=revision))
        run("git", "init", cwd=models, check=True)
        self.assertStatus(0, run("pre-commit", "install", cwd=models, env=self.env))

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

        (models / "Loose.sysml").write_text("package Loose { part x : Absent; }\n")
        self.assertIn("`Absent`", self.assertStatus(1, self.run_hook("kpar-check-all", models)).stdout)
        (models / "Loose.sysml").write_text("package Loose { attribute mass : ISQ::MassValue = 3 [SI::m]; }\n")
        self.assertStatus(0, self.run_hook("kpar-check-all", models))
        self.assertIn("lint/dimension", self.assertStatus(1, self.run_hook("kpar-check-lint", models)).stdout)
        model.write_text(sound + "// kpar-check: ignore model/unresolved\n")
        self.assertIn("warning[model/unused-ignore]", self.assertStatus(0, self.commit(models)).stderr)

        model.write_text(sound.replace("port def Spout;", "port def Spout"))
        self.assertIn("files were modified", self.assertStatus(1, self.run_hook("kpar-check-fix", models)).stdout)
        self.assertEqual(sound, model.read_text())


class ActionTest(ScratchTest):
    def act(self, **inputs):
        given = {"paths": ".", **inputs}
        env = {"INPUT_" + name.upper(): value for name, value in given.items()}
        return run(
            "bash",
            ROOT / "src/hooks/action",
            cwd=self.scratch,
            env={**env, "GITHUB_ACTION_PATH": str(ROOT), "GITHUB_WORKSPACE": str(self.scratch)},
        )

    def test_annotates_the_source_of_an_archive_and_writes_sarif(self):
        shutil.copytree(ROOT / "testdata/broken", self.scratch / "my model")
        (self.scratch / "my model/output").mkdir()
        shutil.copy(BROKEN, self.scratch / "my model/output")
        done = self.assertStatus(1, self.act(paths="my model/output/*.kpar\n", sarif_file="out.sarif"))
        self.assertIn("::error file=my model/.project.json,line=5,col=14,", done.stdout)
        first = json.loads((self.scratch / "out.sarif").read_text())["runs"][0]["results"][0]
        self.assertEqual(
            "my%20model/.project.json", first["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
        )

    def test_a_pattern_reaches_any_depth(self):
        (self.scratch / "a/b").mkdir(parents=True)
        shutil.copy(GOOD, self.scratch)
        shutil.copy(BROKEN, self.scratch / "a/b")
        self.assertIn("a/b/broken.kpar", self.assertStatus(1, self.act(paths="**/*.kpar")).stdout)

    def test_switches_take_yamls_booleans_and_nothing_else(self):
        (self.scratch / "M.sysml").write_text("package M; // kpar-check: ignore model/unresolved\n")
        self.assertStatus(0, self.act(strict="False"))
        self.assertStatus(1, self.act(strict="True"))
        self.assertStatus(0, self.act(strict="true", isolated="TRUE"))
        self.assertIn("strict must be true or false", self.assertStatus(2, self.act(strict="yes")).stdout)

    def test_it_fixes_only_when_asked(self):
        model = self.scratch / "M.sysml"
        model.write_text("package M {\n    part def A\n}\n")
        self.assertIn("+    part def A;", self.act(diff="true").stdout)
        self.assertStatus(1, self.act())
        self.assertStatus(0, self.act(fix="true"))
        self.assertIn("part def A;", model.read_text())

    def test_lint_turns_the_lints_on_and_off(self):
        (self.scratch / "M.sysml").write_text("package M { attribute mass : ISQ::MassValue = 3 [SI::m]; }\n")
        self.assertStatus(0, self.act())
        self.assertIn("lint/dimension", self.assertStatus(1, self.act(lint="true")).stdout)
        (self.scratch / "kpar-check.toml").write_text("lint = true\n")
        self.assertStatus(1, self.act())
        self.assertStatus(0, self.act(lint="false"))

    def test_what_a_baseline_silences_is_not_in_the_sarif_file(self):
        (self.scratch / "M.sysml").write_text("package M { part x : Old; }\n")
        self.assertStatus(0, run(LAUNCHER, "--baseline", "known.json", "--update-baseline", cwd=self.scratch))
        self.assertStatus(0, self.act(baseline="known.json"))
        (self.scratch / "N.sysml").write_text("package N { part x : New; }\n")
        self.assertStatus(2, self.act(baseline="known.json", sarif_file="out.sarif", paths=".\nabsent.kpar"))
        (sarif,) = json.loads((self.scratch / "out.sarif").read_text())["runs"]
        self.assertEqual([True], ["`New`" in result["message"]["text"] for result in sarif["results"]])
        self.assertTrue(sarif["invocations"][0]["executionSuccessful"])

    def test_against_compares_with_a_commit(self):
        project = shutil.copytree(ROOT / "testdata/teapots", self.scratch / "teapots")
        self.assertStatus(0, commit_all(self.scratch))
        model = project / "Teapots.sysml"
        model.write_text(model.read_text().replace("Spout", "Nozzle"))
        self.assertStatus(0, self.act())
        self.assertIn("release/breaking-change", self.assertStatus(1, self.act(against="git:HEAD")).stdout)

    def test_index_takes_several(self):
        for name in ("private", "public"):
            self.assertStatus(0, run("sysand", "index", "init", "--index-root", name, cwd=self.scratch))
        add = ["sysand", "index", "add", "--index-root", "public", "--kpar-path", GOOD]
        self.assertStatus(0, run(*add, cwd=self.scratch))
        self.assertStatus(0, self.act(paths=str(GOOD), index="private\npublic\n"))
        self.assertIn("version-taken", self.assertStatus(1, self.act(paths=str(GOOD), index="public\nprivate")).stdout)

    def test_every_input_reaches_the_script_and_is_documented(self):
        action = (ROOT / "action.yml").read_text()
        for name in re.findall(r"(?m)^  ([a-z-]+):\n    description", action):
            variable = "INPUT_" + name.upper().replace("-", "_")
            self.assertIn(f"{variable}: ${{{{ inputs.{name} }}}}", action)
            self.assertIn(f'"${variable}', (ROOT / "src/hooks/action").read_text().replace("${", "$"))
            self.assertIn(f"`{name}`", (ROOT / "docs/ci.md").read_text())

    def test_every_nested_action_is_pinned_to_a_commit(self):
        for file in (ROOT / "action.yml", *ROOT.glob(".github/workflows/*")):
            for action in re.findall(r"uses: (\S+)", file.read_text()):
                self.assertRegex(action, r"^\./$|@[0-9a-f]{40}$")

    def test_the_documented_workflows_are_valid(self):
        shutil.copy(ROOT / "action.yml", self.scratch)
        run("git", "init", cwd=self.scratch, check=True)
        (self.scratch / ".github/workflows").mkdir(parents=True)
        workflows = re.findall(r"```yaml\n(on: .*?)```", (ROOT / "docs/ci.md").read_text(), re.S)
        self.assertGreater(len(workflows), 3)
        for number, text in enumerate(workflows):
            (self.scratch / f".github/workflows/{number}.yml").write_text(text.replace("OWNER/kpar-check@TAG", "./"))
        self.assertStatus(0, run("actionlint", cwd=self.scratch))

    def test_inputs_are_data(self):
        done = self.assertStatus(2, self.act(paths="$(touch ran); `touch ran`\n--version"))
        self.assertIn("unreadable: --version", done.stdout)
        self.assertEqual([], list(self.scratch.iterdir()))

    def test_the_yaml_files_are_valid(self):
        self.assertStatus(0, run("check-jsonschema", "--builtin-schema", "github-actions", ROOT / "action.yml"))
        self.assertStatus(
            0, run("check-jsonschema", "--builtin-schema", "github-workflows", *ROOT.glob(".github/workflows/*"))
        )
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
