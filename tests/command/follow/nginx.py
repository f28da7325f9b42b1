"""Follows a feed that nginx serves with TLS, HTTP/2, gzip and its cache. tests/slow/follow-nginx runs it."""
import os
import signal
import socket
import subprocess
from pathlib import Path

from harness import Case, ago, issued, until
from stand_ins import iso, make_certificate

CONFIGURATION = """
daemon off;
{user}
pid {folder}/pid;
error_log {folder}/errors;
events {{}}
http {{
  log_format own '$server_protocol $status $upstream_cache_status $sent_http_content_encoding $uri';
  types {{ text/xml xml; }}
  client_body_temp_path {folder}/temp; proxy_temp_path {folder}/temp; fastcgi_temp_path {folder}/temp;
  uwsgi_temp_path {folder}/temp; scgi_temp_path {folder}/temp;
  proxy_cache_path {folder}/cache keys_zone=feed:1m;
  server {{ listen unix:{folder}/origin; root {folder}/files; access_log off; }}
  server {{
    listen 127.0.0.1:{port} ssl http2;
    ssl_certificate {certificate}; ssl_certificate_key {key};
    access_log {folder}/access own;
    gzip on; gzip_types text/xml; gzip_proxied any;
    location / {{ proxy_pass http://unix:{folder}/origin; proxy_cache feed; proxy_cache_valid 200 {cached}; }}
  }}
}}
"""


class Nginx(Case):
    def setUp(self):
        super().setUp()
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.certificate, self.key = make_certificate(self.folder)
        (self.folder / "files").mkdir()
        self.entries, self.writes = [], 0
        self.publish(issued("vxse52", ago(minutes=50)), ago(minutes=50))
        self.configure()
        self.start()
        self.follower = self.follow("--jma", f"https://127.0.0.1:{self.port}/eqvol.xml", "--timeout", 1, interval=0.2,
                                    environment={"CURL_CA_BUNDLE": str(self.certificate)})
        self.follower.expect("nothing is known")

    def configure(self, cached="1s"):
        (self.folder / "nginx.conf").write_text(CONFIGURATION.format(
            folder=self.folder, port=self.port, certificate=self.certificate, key=self.key, cached=cached,
            user="user root;" if os.geteuid() == 0 else ""))

    def start(self):
        self.nginx = subprocess.Popen(["/usr/sbin/nginx", "-e", self.folder / "errors", "-c", self.folder / "nginx.conf"],
                                      start_new_session=True)
        self.addCleanup(self.stop, self.nginx)
        until(self.workers)

    @staticmethod
    def stop(nginx):
        if nginx.poll() is None:
            os.killpg(nginx.pid, signal.SIGKILL)
            nginx.wait()

    def workers(self):
        children = Path(f"/proc/{self.nginx.pid}/task/{self.nginx.pid}/children").read_text().split()
        return [int(child) for child in children if b"worker" in Path(f"/proc/{child}/cmdline").read_bytes()]

    def write(self, name, content):
        (self.folder / "next").write_bytes(content)
        self.writes += 1
        os.utime(self.folder / "next", (0, 1_700_000_000 + self.writes))  # nginx makes its ETag of this.
        (self.folder / "next").replace(self.folder / "files" / name)

    def publish(self, telegram, when, in_short=99):
        """The short feed keeps the newest `in_short` entries."""
        name = f"{len(self.entries)}.xml"
        self.write(name, telegram)
        self.entries.insert(0, f'<entry><id>{name}</id><updated>{iso(when)}</updated><link href="/{name}"/></entry>')
        for feed, entries in (("eqvol_l.xml", self.entries), ("eqvol.xml", self.entries[:in_short])):
            self.write(feed, f'<feed xmlns="http://www.w3.org/2005/Atom"><updated>{iso(when)}</updated>'
                             f'{"".join(entries)}</feed>'.encode())

    def warn(self):
        self.publish(issued("vtse41", ago()), ago())

    def accesses(self):
        return (self.folder / "access").read_text()

    def test_it_speaks_http_2_with_gzip_and_conditions_through_the_cache(self):
        self.warn()
        self.follower.expect("tsunami_raised")
        until(lambda: "HTTP/2.0 304 HIT" in self.accesses())
        self.assertIn("HTTP/2.0 200 MISS gzip /1.xml", self.accesses())
        self.assertEqual(self.follower.notices(), [])

    def test_a_connection_that_goes_silent_is_left_for_a_new_one(self):
        stalled, = self.workers()
        os.kill(stalled, signal.SIGSTOP)
        self.nginx.send_signal(signal.SIGHUP)  # A new worker takes new connections, and the old one keeps its own.
        self.warn()
        self.follower.expect("tsunami_raised")
        self.assertEqual(self.follower.notices(), ["source_down", "source_up"])

    def test_reloads_lose_nothing(self):
        for number in range(1, 6):
            self.nginx.send_signal(signal.SIGHUP)
            self.publish(issued("vfvo56", ago(), number), ago())
            until(lambda: len(self.denbun("json", self.store).stdout.splitlines()) == number + 1)

    def test_a_stop_is_told_and_what_was_issued_meanwhile_alerts(self):
        self.nginx.terminate()
        self.nginx.wait()
        self.follower.expect("source_down")
        self.warn()
        self.start()
        self.follower.expect("tsunami_raised")
        self.follower.expect("source_up")

    def test_a_warning_that_passes_through_the_feed_while_the_cache_is_stale_alerts(self):
        self.configure(cached="8s")
        old = self.workers()
        self.nginx.send_signal(signal.SIGHUP)
        until(lambda: not os.path.exists(f"/proc/{old[0]}"))
        refreshed = self.accesses().count("EXPIRED")
        until(lambda: self.accesses().count("EXPIRED") > refreshed)
        self.publish(issued("vtse41", ago()), ago(minutes=20))
        self.publish(issued("vfvo60", ago()), ago(), in_short=1)
        self.follower.expect("tsunami_raised")
        self.assertEqual(self.accesses().count("/eqvol_l.xml"), 2)
