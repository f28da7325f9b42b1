import itertools
import os
import re
import unittest
from pathlib import Path

from harness import Case, fixture, until
from stand_ins import Jma, Server, make_certificate, status

RECORDED = Path(os.environ.get("DENBUN_REFERENCE_DIR", "/nonexistent")) / "feeds/jma"


class JmaFeed(Case):
    def setUp(self):
        super().setUp()
        self.jma = self.serve(Jma())

    def begin(self, *arguments):
        """A first run, once it has read both feeds."""
        follower = self.follow("--jma", self.jma.url, *arguments)
        until(lambda: self.jma.count(Jma.LONG) and self.jma.count(Jma.SHORT) > 1)
        return follower

    def let_it_poll(self):
        polls = self.jma.count(Jma.SHORT)
        until(lambda: self.jma.count(Jma.SHORT) > polls + 3)

    def test_it_says_that_there_are_no_early_warnings(self):
        self.begin().expect("NO earthquake early warnings")

    def test_a_first_run_prints_what_is_in_force_and_no_old_alert(self):
        self.jma.publish(fixture("vfvo50"), [Jma.LONG])
        self.jma.publish(fixture("vtse41"))
        follower = self.begin()
        complete, = until(lambda: [change for change in follower.changes if "incomplete" not in change])
        self.assertEqual({entry["hazard"] for entry in complete["inForce"]}, {"tsunami", "volcano"})
        self.assertEqual(follower.kinds(), [])
        self.jma.publish(fixture("vtse41-lifted"))
        follower.expect("tsunami_lifted")

    def test_polls_are_conditional_and_compressed_and_no_file_is_fetched_twice(self):
        follower = self.begin()
        path = self.jma.publish(fixture("vtse41"))
        follower.expect("tsunami_raised")
        self.let_it_poll()
        follower.stop()
        again = self.begin()
        self.let_it_poll()
        self.assertEqual((self.jma.count(path), self.jma.count(Jma.LONG), len(follower.news), again.news), (1, 1, 1, []))
        self.assertGreater(self.jma.unchanged, 3)
        self.assertTrue(all("gzip" in headers["Accept-Encoding"] for _, _, headers, _ in self.jma.requests))

    def test_a_file_that_fails_stays_pending_across_304s(self):
        follower = self.begin("--timeout", 1)
        faults = [status(404), status(404), status(503), status(429), "cut", "stall", status(200, b"<html></html>")]
        path = self.jma.publish(fixture("vtse41"), faults=faults)
        follower.expect("tsunami_raised")
        self.assertEqual((self.jma.count(path), follower.notices()), (8, ["gap"]))
        self.assertNotIn("_damage", follower.out)

    def test_a_pending_file_holds_up_no_other_and_survives_a_restart(self):
        follower = self.begin()
        path = self.jma.publish(fixture("vtse41"), faults=[status(404)] * 10_000)
        self.jma.publish(fixture("vfvo56"))
        follower.expect('"eruption"')
        follower.stop()
        self.jma.faults[path].clear()
        del self.jma.feeds[Jma.SHORT][1]
        self.begin().expect("tsunami_raised")

    def test_each_failure_of_the_feed_is_announced_and_so_is_its_end(self):
        follower = self.begin("--timeout", 1)
        faults = [status(500), status(429), "cut", "stall", status(200, b"<feed><entry>", ETag='"bad"'),
                  status(200, b"<html/>"), status(200, b'<!DOCTYPE feed [<!ENTITY a "b">]><feed>&a;</feed>'),
                  status(200, bytes(17 << 20))]
        for count, fault in enumerate(faults, 1):
            self.jma.faults[Jma.SHORT] = [fault]
            follower.expect("source_up", count)
        self.assertEqual(follower.notices(), ["source_down", "source_up"] * len(faults))
        self.assertNotIn('"bad"', [headers["If-None-Match"] for _, _, headers, _ in self.jma.requests])
        self.jma.publish(fixture("vtse41"))
        follower.expect("tsunami_raised")

    def test_retry_after_is_obeyed(self):
        self.jma.faults[Jma.SHORT] = [status(429, Retry_After=1)]
        self.begin()
        self.assertGreaterEqual(self.jma.requests[1][3] - self.jma.requests[0][3], 1)

    def test_a_link_or_a_redirect_to_another_host_is_not_followed(self):
        other = self.serve(Server())
        follower = self.begin()
        self.jma.publish(fixture("vxse53"), origin=other.origin)
        self.jma.publish(fixture("vxse51"), faults=[status(302, Location=other.origin + "/a.xml")] * 10_000)
        follower.expect('"gap"', 2)
        self.jma.faults[Jma.SHORT] = [status(301, Location=other.origin + Jma.SHORT)]
        self.jma.files["/moved.xml"] = fixture("vtse41")
        self.jma.publish(b"", faults=[status(302, Location="/moved.xml")])
        follower.expect("tsunami_raised")
        follower.expect("source_up")
        self.assertEqual(other.requests, [])

    def test_tls_is_verified(self):
        good, misnamed = make_certificate(self.folder), make_certificate(self.folder, "127.0.0.2")
        for served, trusted, is_sound in ((good, misnamed, False), (misnamed, misnamed, False), (good, good, True)):
            jma = self.serve(Jma(served))
            follower = self.follow("--jma", jma.url, environment={"CURL_CA_BUNDLE": str(trusted[0])})
            follower.expect("source_up" if is_sound else "certificate")
            follower.stop()
            self.assertEqual(bool(jma.requests), is_sound)

    def test_after_a_gap_the_long_feed_fills_in(self):
        self.jma.publish(fixture("vxse52"))
        self.begin().stop()
        self.jma.feeds[Jma.SHORT].clear()
        self.jma.publish(fixture("vtse41"), [Jma.LONG])
        self.jma.publish(fixture("vtse41-lifted"))
        follower = self.begin()
        follower.expect("tsunami_lifted")
        self.assertEqual((follower.kinds()[0], follower.notices()), ("tsunami_raised", []))

    def test_a_hole_is_announced_and_filled_when_the_long_feed_has_it(self):
        self.jma.publish(fixture("vxse52"))
        self.begin().stop()
        self.jma.feeds[Jma.SHORT].clear()
        self.jma.publish(fixture("vtse41"), [Jma.LONG])
        self.jma.publish(fixture("vfvo56"))
        updated, self.jma.feeds[Jma.LONG] = self.jma.feeds[Jma.LONG], self.jma.feeds[Jma.LONG][2:]
        follower = self.begin()
        follower.expect('"eruption"')
        self.assertEqual(follower.notices(), ["gap"])
        self.jma.feeds[Jma.LONG] = updated
        follower.expect("tsunami_raised")

    def test_a_source_that_hangs_delays_no_other(self):
        self.jma.faults[Jma.SHORT] = ["stall"]
        follower = self.follow("--jma", self.jma.url, "--timeout", 600, "-")
        until(lambda: self.jma.requests)
        follower.feed(fixture("vxse45"))
        follower.expect("regions_warned")
        follower.stop()

    @unittest.skipUnless(RECORDED.is_dir(), "there are no recorded feeds")
    def test_every_entry_of_the_recorded_feeds_is_fetched(self):
        for number, path in enumerate(sorted(RECORDED.glob("*.xml"))):
            jma, self.store = self.serve(Jma()), self.folder / str(number)
            feed = re.sub(rb"https?://[a-z0-9.:-]+(?<!w3\.org)/", jma.origin.encode() + b"/", path.read_bytes())
            links = re.findall(r'type="application/xml" href="http://[0-9.:]+([^"]+)', feed.decode())
            jma.files = dict(zip(links, itertools.repeat(fixture("vzse40"))))
            jma.faults[Jma.SHORT] = [status(200, feed)]
            follower = self.follow("--jma", jma.url)
            until(lambda: links and all(jma.count(link) for link in links), path)
            follower.stop()
