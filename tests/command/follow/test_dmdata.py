import signal
from pathlib import Path

from harness import Case, ago, fixture, until
from stand_ins import KEY, Dmdata, Jma, Server, api_error, data_message, make_certificate, status


class DmdataSocket(Case):
    def setUp(self):
        super().setUp()
        self.dmdata = self.serve(Dmdata())

    def begin(self, *arguments, **options):
        count, is_first_run = len(self.dmdata.sockets), not self.store.exists()
        follower = self.follow("--dmdata", self.dmdata.url, "--classification", "eew.forecast",
                               "--classification", "telegram.earthquake", *arguments, **options)
        until(lambda: len(self.dmdata.sockets) > count, lambda: follower.out + follower.err)
        if is_first_run:  # Or what a test sends could come in time to be listed as in force too.
            until(lambda: "not known whether" in follower.err or "in_force" in follower.out)
        return follower

    def send(self, message):
        self.dmdata.sockets[-1].send(message)

    def test_each_form_of_body_is_read_and_other_items_are_passed_over(self):
        follower = self.begin()
        self.send(data_message(b"BUFR\0\1\2", None, form="binary"))
        self.send(data_message(b"TSUNAMI BULLETIN NUMBER 001", None, form="a/n"))
        self.send({"type": "of a later version"})
        for name, compression in (("vxse45", "gzip"), ("vtse41", "zip"), ("vfvo56", None)):
            self.send(data_message(fixture(name), compression))
        follower.expect('"eruption"')
        self.assertLessEqual({"regions_warned", "tsunami_raised"}, set(follower.kinds()))
        self.assertEqual((len(follower.news), self.dmdata.starts[0]["test"]), (3, "no"))

    def test_what_cannot_be_read_is_announced_and_a_cut_body_is_salvaged(self):
        follower = self.begin()
        self.send("{")
        self.send({**data_message(b"", "zip"), "body": "UEsDBA=="})
        self.send({**data_message(b"a"), "body": None})
        cut = data_message(fixture("vtse41"))
        self.send({**cut, "body": cut["body"][:-24]})
        follower.expect("tsunami_raised")
        self.assertEqual(follower.notices(), ["gap"] * 3)
        self.assertIn("_damage", follower.changes[-1])

    def test_pings_are_answered_and_a_silent_server_is_probed(self):
        follower = self.begin("--timeout", 1)
        self.send({"type": "ping", "pingId": "0\"1"})
        heard = self.dmdata.sockets[0].heard
        until(lambda: heard.count({"type": "ping"}) > 1)
        self.assertIn({"type": "pong", "pingId": "0\"1"}, heard)
        self.send(data_message(fixture("vxse45")))
        follower.expect("regions_warned")
        self.assertEqual(follower.notices(), [])

    def test_after_a_missed_ping_only_our_own_socket_is_freed(self):
        self.dmdata.places, self.dmdata.held = 2, {1}
        follower = self.begin("--timeout", 1)
        self.dmdata.sockets[0].answers_pings = False
        follower.expect("source_up")
        self.assertEqual([path for method, path, *_ in self.dmdata.requests if method == "DELETE"], ["/v2/socket/7"])
        follower.end(signal.SIGKILL)
        self.begin()
        self.assertEqual(self.dmdata.held, {1, 9})

    def test_each_closing_error_is_announced_and_mended_with_a_new_ticket(self):
        for code in (4400, 4404, 4409, 4503, 4640, 4641, 4807, 4808, 4891, None):
            follower = self.begin()
            count = len(self.dmdata.sockets)
            self.dmdata.close_with(code) if code else self.dmdata.sockets[-1].drop()
            until(lambda: len(self.dmdata.sockets) > count)
            follower.expect("source_up")
            self.assertIn(str(code or "lost"), follower.news[0]["message"])
            follower.stop()

    def test_a_busy_or_failing_api_is_tried_again(self):
        self.dmdata.faults["/v2/socket"] = [api_error(409, "Full."), api_error(429, "Slow down."), status(502)]
        follower = self.begin()
        follower.expect("source_up")
        self.assertEqual(follower.notices(), ["source_down", "source_up"])
        self.assertIn("no free connection", follower.out)

    def test_a_refusal_is_a_clear_error_and_is_not_tried_again(self):
        wrong = self.follow("--dmdata", self.dmdata.url, environment={"DMDATA_API_KEY": "wrong-key"})
        self.assertEqual((wrong.end(), len(self.dmdata.requests)), (2, 1))
        self.assertIn("DMDATA_API_KEY is refused", wrong.err)
        self.assertNotIn("wrong-key", wrong.out + wrong.err)
        for code in (400, 402, 403):
            self.dmdata.faults["/v2/socket"] = [api_error(code, "No.")]
            refused = self.follow("--dmdata", self.dmdata.url)
            self.assertEqual(refused.end(), 2)
            self.assertIn("--classification", refused.err)
        self.assertEqual(self.follow("--dmdata", self.dmdata.url, environment={"DMDATA_API_KEY": ""}).end(), 2)
        self.assertEqual(len(self.dmdata.requests), 4)

    def test_a_refused_source_does_not_end_the_others(self):
        follower = self.follow("--dmdata", self.dmdata.url, "-", environment={"DMDATA_API_KEY": "wrong-key"})
        follower.expect("source_down")
        follower.feed(fixture("vxse45"))
        follower.expect("regions_warned")

    def test_the_key_is_in_no_output_store_or_environment(self):
        follower = self.begin("--exec", "env; echo done")
        self.send({"type": "error", "error": f"About {KEY}", "code": 4000, "close": False})
        self.send(data_message(fixture("vxse45")))
        follower.expect("done\n")
        own = Path(f"/proc/{follower.process.pid}/environ").read_bytes()
        follower.stop()
        self.assertIn("About ***", follower.err)
        self.assertNotIn(KEY.encode(), own + (follower.out + follower.err).encode() + self.store.read_bytes())

    def test_catching_up_fetches_only_what_the_socket_missed_and_slowly(self):
        old = self.dmdata.archive(fixture("vxse52"), "VXSE52", when=ago(hours=1))
        self.dmdata.archive(fixture("vyse50"), "VYSE50", when=ago(hours=1))
        follower = self.begin()
        follower.expect('"in_force"')
        heard = self.dmdata.archive(fixture("vxse51"))
        self.send(data_message(fixture("vxse51")))
        follower.expect("observed_intensity_raised")
        other = self.serve(Server())
        self.dmdata.archive(fixture("vxse53"), origin=other.origin)
        self.dmdata.faults[self.dmdata.archive(fixture("vtse41"))] = [status(429, b"Too many")]
        self.dmdata.archive(fixture("vfvo56"))
        self.dmdata.page_size = 2
        self.dmdata.close_with(4503)
        follower.expect("tsunami_raised")
        follower.expect('"eruption"')
        self.assertEqual((self.dmdata.count(old), self.dmdata.count(heard), other.requests), (0, 0, []))
        self.assertNotIn("megaquake_started", follower.kinds())
        times = [moment for _, path, _, moment in self.dmdata.requests if "socket" not in path]
        self.assertGreaterEqual(times[-1] - times[0], (len(times) - 2) / 2)

    def test_a_ticket_for_another_host_is_not_used(self):
        other = self.serve(Server())
        self.dmdata.socket_origin = f"ws://localhost:{other.server_port}"
        self.follow("--dmdata", self.dmdata.url).expect("another host")
        self.assertEqual(other.requests, [])

    def test_the_socket_verifies_tls_too(self):
        good, misnamed = make_certificate(self.folder), make_certificate(self.folder, "127.0.0.2")
        self.dmdata, impostor = self.serve(Dmdata(good)), self.serve(Server(misnamed))
        own, self.dmdata.socket_origin = self.dmdata.socket_origin, f"wss://127.0.0.1:{impostor.server_port}"
        follower = self.follow("--dmdata", self.dmdata.url, environment={"CURL_CA_BUNDLE": str(good[0])})
        follower.expect("certificate")
        self.dmdata.socket_origin = own
        until(lambda: self.dmdata.sockets)
        self.send(data_message(fixture("vxse45")))
        follower.expect("regions_warned")
        self.assertEqual(impostor.requests, [])

    def test_one_telegram_from_two_sources_is_announced_and_stored_once(self):
        jma = self.serve(Jma())
        follower = self.begin("--jma", jma.url)
        until(lambda: jma.count(Jma.LONG))
        self.send(data_message(fixture("vtse41")))
        follower.expect("tsunami_raised")
        jma.publish(fixture("vtse41"))
        jma.publish(fixture("vfvo56"))
        follower.expect('"eruption"')
        self.assertEqual((len(follower.news), len(self.denbun("json", self.store).stdout.splitlines())), (2, 2))
