"""./mvnw, against stand-ins on loopback for Maven's download and for a proxy."""

import base64
import hashlib
import os
import re
import shutil
import tarfile

from checkout import ROOT, QuietHandler, ScratchTest, run, script

MVNW = ROOT / "mvnw"


class MavenWrapperTest(ScratchTest):
    def setUp(self):
        super().setUp()
        version = re.search(r'VERSION = "(.*)"', (ROOT / "src/maven/MavenWrapper.java").read_text())[1]
        script(self.scratch / "maven/bin/mvn", 'echo "downloaded Maven got $*"')
        self.download = self.scratch / "maven.tar.gz"
        with tarfile.open(self.download, "w:gz") as tar:
            tar.add(self.scratch / "maven", f"apache-maven-{version}")
        self.install("3.6.3")
        self.env = {
            "PATH": f"{self.scratch}:{os.environ['PATH']}",
            "XDG_CACHE_HOME": str(self.scratch / "cache"),
            "MVNW_URL": self.serve() + "/maven.tar.gz",
        }

    def install(self, version):
        script(self.scratch / "mvn", f'echo "Apache Maven {version} got $*"')

    def test_downloads_once(self):
        env = {**self.env, "MVNW_SHA512": hashlib.sha512(self.download.read_bytes()).hexdigest()}
        self.assertRegex(run(MVNW, "verify", env=env).stdout, "^downloaded Maven got .*verify")
        self.download.unlink()
        self.assertRegex(run(MVNW, "verify", env=env).stdout, "^downloaded Maven got .*verify")

    def test_refuses_another_file(self):
        done = self.assertStatus(1, run(MVNW, "verify", env=self.env))
        self.assertIn("SHA-512", done.stderr)
        self.assertEqual([], list((self.scratch / "cache").rglob("mvn")))

    def test_prefers_an_installed_maven(self):
        self.install("3.10.1")
        self.assertRegex(run(MVNW, "verify", env=self.env).stdout, "^Apache Maven 3.10.1 got .*verify")

    def proxy(self):
        """A proxy that opens no tunnel. Returns the variables that name it, and the credentials that it was sent."""
        received = []

        class Proxy(QuietHandler):
            def do_CONNECT(self):
                given = self.headers["Proxy-Authorization"]
                if given:
                    received.append(base64.b64decode(given.split()[1]).decode())
                self.send_response(403 if given else 407)
                self.send_header("Proxy-Authenticate", 'Basic realm="proxy"')
                self.send_header("Content-Length", "0")
                self.end_headers()

        self.secure = self.serve().replace("http:", "https:")
        address = self.serve(Proxy).replace("//", "//me:p%40ss+<&@")
        return {"https_proxy": address, "no_proxy": "", "NO_PROXY": ""}, received

    def test_the_download_gives_a_proxy_its_password(self):
        variables, received = self.proxy()
        done = self.assertStatus(1, run(MVNW, env={**self.env, **variables, "MVNW_URL": self.secure}))
        self.assertEqual({"me:p@ss+<&"}, set(received), done.stderr)
        self.assertNotIn("p%40ss", done.stderr)

    def test_maven_gives_a_proxy_its_password(self):
        if not shutil.which("mvn"):
            self.skipTest("Maven is not installed")
        variables, received = self.proxy()
        mirror = f"<mirror><id>all</id><mirrorOf>*</mirrorOf><url>{self.secure}</url></mirror>"
        (self.scratch / "global.xml").write_text(f"<settings><mirrors>{mirror}</mirrors></settings>")
        env = {**variables, "JAVA_TOOL_OPTIONS": f"-Duser.home={self.scratch}"}
        done = run(MVNW, "--batch-mode", "-gs", "global.xml", "org.example:any:1:goal", cwd=self.scratch, env=env)
        self.assertEqual({"me:p@ss+<&"}, set(received), done.stdout)
