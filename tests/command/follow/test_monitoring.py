"""What lets the user see that it works: status, the test alert, the heartbeat, systemd, and the example scripts."""
import json
import os
import signal
import socket
import subprocess
import sys

from harness import ROOT, Case, fixture, until
from stand_ins import Jma, Server, status

EXAMPLES = ROOT / "examples/exec"


class Receiver(Server):
    def __init__(self):
        self.bodies, self.targets = [], []
        super().__init__()

    def answer(self, request, path):
        self.bodies.append(request.body.decode())
        self.targets.append(request.path)
        request.reply(204)


class Monitoring(Case):
    def status(self):
        run = self.denbun("status", "--json", self.store)
        answer = json.loads(run.stdout)
        self.assertEqual(run.returncode, 0 if answer["healthy"] else 1)
        return answer

    def test_status_follows_the_sources(self):
        self.assertFalse(self.status()["alive"])
        jma = self.serve(Jma())
        self.follow("--jma", jma.url).expect("nothing is known")
        self.assertEqual(self.status()["sources"], [{"source": "jma", "state": "current", "message": None, "lastTelegram": None}])
        jma.publish(fixture("vtse41"))
        until(lambda: self.status()["sources"][0]["lastTelegram"])
        self.assertRegex(self.denbun("status", self.store).stdout, "^Healthy.*\n  jma: current; last telegram 20")
        jma.faults[Jma.SHORT] = [status(503)] * 10_000
        until(lambda: not self.status()["healthy"])
        self.assertEqual((self.status()["alive"], self.status()["sources"][0]["message"]), (True, "HTTP 503"))

    def test_a_follower_that_hangs_or_was_killed_is_not_healthy(self):
        follower = self.follow("--exec", "false", "-")
        follower.feed(fixture("vtse41"))
        follower.expect("run again")
        self.assertTrue(self.status()["healthy"])
        follower.process.send_signal(signal.SIGSTOP)
        self.assertIn("hangs", self.status()["troubles"][0])
        follower.end(signal.SIGKILL)
        answer = self.status()
        self.assertEqual((answer["alive"], answer["waiting"]["command"], answer["sources"][0]["state"]), (False, 1, "down"))

    def test_a_test_alert_is_marked_and_touches_no_source_or_store(self):
        jma, log = self.serve(Jma()), self.folder / "log"
        follower = self.follow("--test-alert", "--jma", jma.url, "--lang", "en", "--exec", f"cat > {log}")
        self.assertEqual((follower.end(), log.read_text(), jma.requests, self.store.exists()), (0, follower.out, [], False))
        line, = follower.changes
        self.assertEqual((line["change"], line["test"], line["alerts"], line["text"][:16]), ("test", True, [], "[TEST, not real]"))
        failing = self.follow("--test-alert", "--jma", jma.url, "--exec", "exit 3", form=())
        self.assertEqual((failing.end(), "【試験】" in failing.out, "status 3" in failing.err), (2, True, True))

    def test_a_heartbeat_says_whether_every_source_is_heard_and_runs_no_command(self):
        jma, log = self.serve(Jma()), self.folder / "log"
        follower = self.follow("--jma", jma.url, "--heartbeat", 0.05, "--exec", f"cat >> {log}")
        follower.expect('"healthy":true')
        jma.faults[Jma.SHORT] = [status(503)] * 10_000
        until(lambda: log.exists() and follower.changes[-1].get("healthy") is False)
        follower.stop()
        self.assertNotIn("heartbeat", log.read_text() + self.replay().out)

    def test_systemd_hears_of_readiness_and_its_watchdog_is_fed_only_while_the_loop_turns(self):
        systemd = self.enterContext(socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM))
        systemd.bind(str(self.folder / "notify"))
        systemd.settimeout(60)
        follower = self.follow("--exec", "echo ${NOTIFY_SOCKET:-unset}", "-",
                               environment={"NOTIFY_SOCKET": str(self.folder / "notify"), "WATCHDOG_USEC": "300000"})
        self.assertEqual([systemd.recv(99) for _ in range(3)], [b"READY=1", b"WATCHDOG=1", b"WATCHDOG=1"])
        follower.feed(fixture("vxse45"))
        follower.expect("unset\n")
        follower.process.terminate()
        self.assertIn(b"STOPPING=1", iter(lambda: systemd.recv(99), None))

    def post(self, service, *telegrams):
        receiver = self.serve(Receiver())
        self.store = self.folder / service
        command = f"{sys.executable} -B {EXAMPLES}/post.py {service} {receiver.origin}"
        follower = self.replay(*telegrams, arguments=("--exec", command), environment={"no_proxy": "*"})
        self.assertEqual(follower.process.returncode, 0, follower.err)
        return receiver.bodies

    def test_the_example_posts_text_as_data_to_each_service(self):
        hostile = "<b>&@everyone $(exit 1) '\""
        headline = hostile.replace("&", "&amp;").replace("<", "&lt;").encode()
        unknown = fixture("vzse40").replace("地震・津波に関するお知らせ".encode(), headline)
        telegrams = (fixture("vxse52"), unknown)  # The first raises no alert, and so is not posted.
        plain, = self.post("ntfy", *telegrams)
        self.assertIn(hostile, plain)
        discord, = map(json.loads, self.post("discord", *telegrams))
        self.assertEqual(discord, {"content": plain, "allowed_mentions": {"parse": []}})
        slack, = map(json.loads, self.post("slack", *telegrams))
        self.assertEqual(slack, {"text": plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")})

    def test_the_example_cuts_nothing_for_discord_and_fails_with_its_server(self):
        receiver = self.serve(Receiver())
        line = json.dumps({"alerts": [{"text": "震" * 3000}], "drillAlerts": []})
        receiver.faults["/"] = [status(503)]
        runs = [self.run_script("post.py", "discord", receiver.origin + "/", input=line) for _ in range(2)]
        self.assertEqual([run.returncode for run in runs], [1, 0])
        self.assertEqual([len(json.loads(body)["content"]) for body in receiver.bodies], [2000, 1000])
        self.assertEqual(receiver.targets, ["/?wait=true"] * 2)

    def test_the_example_gives_ntfy_every_place_and_the_most_severe_first(self):
        receiver = self.serve(Receiver())
        alerts = [{"trend": "raised", "level": "advisory", "text": f"{number} " + "a" * 600} for number in range(8)]
        alerts.append({"trend": "raised", "level": "major_warning", "text": "Major"})
        self.run_script("post.py", "ntfy", receiver.origin, input=json.dumps({"alerts": alerts, "drillAlerts": []}))
        self.assertEqual("\n".join(receiver.bodies).split("\n"), [alert["text"] for alert in alerts[8:] + alerts[:8]])
        self.assertLess(max(map(len, receiver.bodies)), 4096)

    def test_the_example_gives_only_a_raised_warning_the_highest_priority(self):
        receiver = self.serve(Receiver())
        drill = fixture("vtse41").replace("通常".encode(), "訓練".encode())
        command = f"{sys.executable} -B {EXAMPLES}/post.py ntfy {receiver.origin}"
        follower = self.follow("--drills", "--place", "焼津市", "--exec", command, "-", environment={"no_proxy": "*"})
        for count, telegram in enumerate((drill, fixture("vtse41"), fixture("vtse41-lifted")), 1):
            follower.feed(telegram)
            until(lambda: len(receiver.bodies) == count)
        self.assertEqual([headers["Priority"] for _, _, headers, _ in receiver.requests], ["4", "5", "3"])

    def test_the_example_fails_on_a_redirect(self):
        receiver = self.serve(Receiver())
        receiver.faults["/old"] = [status(301, Location="/new")]
        line = json.dumps({"text": "a", "alerts": [], "drillAlerts": []})
        self.assertEqual(self.run_script("post.py", "slack", receiver.origin + "/old", input=line).returncode, 1)

    def test_the_examples_bear_an_empty_stdin(self):
        receiver = self.serve(Receiver())
        for arguments in (("desktop.py",), ("post.py", "ntfy", receiver.origin)):
            run = self.run_script(*arguments, input="")
            self.assertEqual((run.returncode, run.stderr), (0, ""))
        self.assertEqual(receiver.requests, [])

    def run_script(self, name, *arguments, **options):
        return subprocess.run([sys.executable, "-B", EXAMPLES / name, *arguments], text=True, capture_output=True,
                              env={**os.environ, "no_proxy": "*"}, **options)

    def test_the_desktop_example_tells_of_a_source_that_is_down(self):
        jma, shown = self.serve(Jma()), self.folder / "shown"
        (self.folder / "notify-send").write_text(f'#!/bin/sh\nprintf "%s\\n" "$@" > {shown}.new && mv {shown}.new {shown}\n')
        (self.folder / "notify-send").chmod(0o755)
        jma.faults[Jma.SHORT] = [status(503)] * 10_000
        self.follow("--jma", jma.url, "--lang", "en", "--exec", f"{sys.executable} -B {EXAMPLES}/desktop.py",
                    environment={"PATH": f"{self.folder}:{os.environ['PATH']}"})
        until(shown.exists)
        self.assertEqual(shown.read_text().splitlines()[-1], "SOURCE DOWN: silence does not mean safety (jma: HTTP 503)")
