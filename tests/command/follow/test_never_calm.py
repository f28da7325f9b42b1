"""Silence is not taken for safety: what stands is said, and a source that cannot be trusted is told of."""
import sqlite3
import time
from contextlib import closing
from datetime import timedelta

from harness import Case, ago, fixture, issued, needs_faked_clock, until
from stand_ins import Dmdata, Jma, api_error, data_message, iso, status


def routine(number, when=None):
    return issued("vxse52", when or ago(), 20300501000000 + number)


class Sources(Case):
    def setUp(self):
        super().setUp()
        self.jma, self.dmdata = self.serve(Jma()), self.serve(Dmdata())
        self.on_jma, self.on_dmdata = ("--jma", self.jma.url), ("--dmdata", self.dmdata.url)

    def begin(self, *arguments, **options):
        """Waits until it has said what is in force."""
        follower = self.follow(*arguments, **options)
        follower.expect('"in_force"')
        return follower

    def issue(self, name, when):
        """On both services."""
        telegram = issued(name, when)
        self.jma.publish(telegram, when=when)
        self.dmdata.archive(telegram, name[:6].upper(), when=when)

    def test_a_first_run_on_dmdata_asks_by_type_for_what_can_stand(self):
        for name in ("vyse50", "vfvo50"):
            self.issue(name, ago(days=3))
        for number in range(300):
            self.dmdata.archive(routine(number), ("VXSE52", "VFVO53")[number % 2], when=ago(hours=1))
        follower = self.follow(*self.on_dmdata)
        complete = until(lambda: [line for line in follower.changes if "incomplete" not in line])
        self.assertEqual({entry["hazard"] for entry in complete[0]["inForce"]}, {"megaquake", "volcano"})
        self.assertEqual((follower.kinds(), "nothing is known" in follower.err), ([], False))

    def test_no_all_clear_comes_before_the_long_feed_is_read(self):
        self.jma.publish(issued("vyse50", ago(days=3)), [Jma.LONG], when=ago(days=3))
        self.jma.publish(routine(1))
        self.jma.faults[Jma.LONG] = [status(503)] * 30
        follower = self.follow(*self.on_jma, form=("--lang", "en"))
        follower.expect("Megaquake")
        self.assertIn("GAP", follower.out)
        self.assertNotIn("Nothing is in force", follower.out + follower.err)

    def test_what_is_said_before_all_is_read_is_marked(self):
        self.jma.publish(fixture("vtse41"))
        self.jma.faults[Jma.LONG] = [status(503)] * 10_000
        follower = self.begin(*self.on_jma)
        self.jma.faults[Jma.LONG].clear()
        follower.expect('"in_force"', 2)
        self.assertEqual([line.get("incomplete") for line in follower.changes if "inForce" in line], [True, None])

    def test_every_start_says_what_is_in_force_for_its_places(self):
        first = self.begin(*self.on_jma, "--place", "長野県")
        self.jma.publish(fixture("vtse41"))
        self.jma.publish(b"junk that is fetched after the warning, and so shows that this was")
        first.expect("still pending")
        first.stop()
        for _ in range(2):
            again = self.begin(*self.on_jma, "--place", "静岡県")
            again.stop()
            line, = (line for line in again.changes if "inForce" in line)
            self.assertEqual((line["inForce"][0]["level"], again.kinds()), ("major_warning", []))
            self.assertIn("静岡県に大津波警報", line["text"])

    def test_a_frozen_feed_is_down_and_a_quiet_one_is_not(self):
        self.jma.publish(routine(1), when=ago(days=1))
        follower = self.follow(*self.on_jma)
        follower.expect("has not changed since")
        self.jma.publish(routine(2), when=ago(hours=2))
        follower.expect("nothing is known")
        self.assertEqual(follower.notices(), ["source_down", "source_up"])

    def test_a_classification_that_is_not_granted_is_named(self):
        self.dmdata.granted = ["telegram.earthquake"]
        follower = self.follow(*self.on_dmdata, "--classification", "eew.warning", "--classification", "telegram.earthquake",
                               "--exec", "cat")
        follower.expect("not granted eew.warning,", 4)  # In `message` and in `text`, on stdout and from the command.
        until(lambda: self.dmdata.sockets)[0].send(data_message(fixture("vtse41")))
        follower.expect("tsunami_raised")
        self.assertEqual(self.denbun("status", self.store).returncode, 1)

    def test_what_is_issued_while_the_feed_is_down_at_the_first_start_alerts(self):
        self.jma.faults[Jma.SHORT] = [status(503)] * 10_000
        follower = self.follow(*self.on_jma)
        follower.expect("source_down")
        time.sleep(1)  # The feed's times are whole seconds.
        for name in ("vtse41", "vxse51"):
            self.issue(name, ago())
        self.jma.faults[Jma.SHORT].clear()
        follower.expect("tsunami_raised")
        follower.expect("observed_intensity_raised")

    def stop_and_issue_a_warning(self):
        self.begin(*self.on_jma).stop()
        time.sleep(1)
        self.issue("vtse41", ago())

    def test_what_is_news_to_the_store_alerts_once_from_a_new_source(self):
        self.stop_and_issue_a_warning()
        self.jma.faults[Jma.SHORT] = [status(503)] * 10_000
        follower = self.follow(*self.on_jma, *self.on_dmdata)
        follower.expect("tsunami_raised")
        self.jma.faults[Jma.SHORT].clear()
        until(lambda: any("inForce" in line and "incomplete" not in line for line in follower.changes))
        self.assertEqual(sum("tsunami_raised" in line for line in follower.lines), 1)

    def test_a_store_that_is_locked_at_the_start_is_not_an_empty_one(self):
        self.stop_and_issue_a_warning()
        with closing(sqlite3.connect(self.store)) as database:
            database.execute("BEGIN EXCLUSIVE")
            follower = self.follow(*self.on_jma, "-")
            follower.feed(fixture("vxse45"))
            follower.expect("regions_warned")
        follower.expect("tsunami_raised")
        follower.expect("store_up")
        self.assertNotIn("nothing is known", follower.err)

    def test_a_socket_that_does_not_start_is_down_and_replaced(self):
        self.dmdata.sends_start = False
        follower = self.follow(*self.on_dmdata, "--timeout", 0.5)
        follower.expect("did not start")
        self.dmdata.sends_start = True
        follower.expect("source_up")

    @needs_faked_clock
    def test_a_socket_that_only_answers_pings_is_given_up_after_minutes(self):
        follower = self.follow(*self.on_dmdata, "--timeout", 60, environment=self.faked_clock("+0 x60", is_steady_faked=True))
        follower.expect("no ping for minutes")
        self.assertIn({"type": "ping"}, self.dmdata.sockets[0].heard)

    def test_a_key_that_has_worked_is_tried_again_and_so_is_the_list(self):
        follower = self.begin(*self.on_jma, *self.on_dmdata)
        self.dmdata.archive(fixture("vtse41"))
        for path in ("/v2/socket", "/v2/telegram"):
            self.dmdata.faults[path] = [api_error(403, "No.")]
        self.dmdata.sockets[0].drop()
        follower.expect("tsunami_raised")
        follower.stop()

    def test_a_warning_is_fetched_before_routine_reports_and_retries(self):
        follower = self.begin(*self.on_dmdata)
        failing = [self.dmdata.archive(routine(number), "VXSE52") for number in range(100, 103)]
        for path in failing:
            self.dmdata.faults[path] = [status(500)] * 10_000
        self.dmdata.close_with(4503)
        until(lambda: sum(map(self.dmdata.count, failing)) > 3)
        others = [self.dmdata.archive(routine(number), "VXSE52") for number in range(15)]
        self.dmdata.archive(fixture("vtse41"))
        others += [self.dmdata.archive(routine(number), "VXSE52") for number in range(15, 70)]
        self.dmdata.close_with(4503)
        follower.expect("tsunami_raised")
        self.assertLess(sum(map(self.dmdata.count, others)), 3)

    @needs_faked_clock
    def test_a_warning_that_was_lifted_while_it_was_stopped_wakes_nobody(self):
        self.jma.publish(routine(1, ago(hours=11)), when=ago(hours=11))
        for source in (self.on_jma, self.on_dmdata):
            self.store = self.folder / source[0]
            self.begin(*source, environment=self.faked_clock("-10h")).stop()
        self.issue("vtse41", ago(hours=8))
        self.issue("vtse41-lifted", ago(hours=5))
        self.issue("vxse52", ago(hours=1))
        for source in (self.on_jma, self.on_dmdata):
            self.store = self.folder / source[0]
            follower = self.follow(*source)
            until(lambda: any("inForce" in line and "incomplete" not in line for line in follower.changes))
            self.assertNotIn("tsunami_raised", follower.kinds())
            self.assertIn("tsunami_lifted", follower.kinds())

    def test_a_failed_poll_or_file_does_not_wait_for_the_interval(self):
        self.jma.faults[Jma.SHORT] = [status(503)]
        self.jma.publish(fixture("vtse41"), faults=[status(404)])
        self.follow(*self.on_jma, interval=3600).expect("major_warning")

    @needs_faked_clock
    def test_a_jump_of_the_clock_ends_nothing(self):
        follower = self.follow("-", "--heartbeat", 0.1, environment=self.faked_clock("+0"))
        follower.feed(fixture("vyse50"))
        follower.expect("megaquake_started")
        self.faked_clock("+30d")
        follower.expect('"heartbeat"', len(follower.lines) + 5)
        self.faked_clock("+0")
        follower.expect('"heartbeat"', len(follower.lines) + 5)
        self.assertEqual(follower.kinds(), ["megaquake_started"])
        self.assertGreater(max(line.get("time", "") for line in follower.changes), iso(ago() + timedelta(days=29)))

    def test_a_stop_frees_the_socket(self):
        follower = self.follow(*self.on_dmdata)
        until(lambda: self.dmdata.sockets)
        follower.stop()
        self.assertEqual(self.dmdata.held, set())

    def test_each_socket_goes_to_the_host_that_is_named_for_it(self):
        self.dmdata.places, self.dmdata.socket_origin = 2, "ws://127.0.0.1:1"
        port = self.dmdata.server_port
        follower = self.begin(*self.on_dmdata, "--dmdata-host", f"127.0.0.1:{port}", "--dmdata-host", f"localhost:{port}")
        hosts = {headers["Host"] for _, path, headers, _ in self.dmdata.requests if path == "/v2/websocket"}
        self.assertEqual(hosts, {f"127.0.0.1:{port}", f"localhost:{port}"})
        for socket in self.dmdata.sockets:
            socket.send(data_message(fixture("vxse45")))
            socket.send(data_message(routine(socket.number)))
        follower.expect("震源に関する情報", 2)
        self.assertEqual(sum("regions_warned" in line for line in follower.lines), 1)
        for host in ("other.invalid", "ws://ws-tokyo/"):
            self.assertEqual(self.follow(*self.on_dmdata, "--dmdata-host", host).end(), 2)
