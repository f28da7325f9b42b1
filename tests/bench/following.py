"""The delay and the memory of `denbun follow`, against the stand-in for dmdata.jp."""
import fcntl
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from datetime import datetime, timedelta, timezone
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "command/follow"))
from harness import shifted, until  # noqa: E402
from stand_ins import KEY, Dmdata, data_message  # noqa: E402


def as_new(telegram, number, ahead=timedelta()):
    """The telegram as one of another earthquake, sent now."""
    sent = datetime.fromisoformat(re.search(rb"<DateTime>(.*?)<", telegram)[1].decode())
    telegram = re.sub(rb"<EventID>\d+", b"<EventID>%d" % (20300101000000 + number), telegram)
    return json.dumps(data_message(shifted(telegram, datetime.now(timezone.utc).replace(microsecond=0) + ahead - sent),
                                   classification="eew.forecast"))


@contextmanager
def connected(command_for, **environment):
    """The process, and the server's end of its socket."""
    server = Dmdata()
    server.tickets["echo"] = 1
    process = subprocess.Popen(command_for(server), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                               env={**os.environ, "DMDATA_API_KEY": KEY, **environment})
    try:
        yield process, until(lambda: server.sockets)[0]
    finally:
        process.kill()
        process.wait()
        server.stop()


def next_line(process):
    """A first run lists what is in force once, perhaps after the first telegrams."""
    line = process.stdout.readline()
    return process.stdout.readline() if b'"change":"in_force"' in line else line


def follower(build, folder, *more):
    return lambda server: [build / "denbun", "follow", "--json", "--dmdata", server.url, "--classification", "eew.forecast",
                           "--store", f"{folder}/store", *more]


def delay(build, path, place):
    with tempfile.TemporaryDirectory() as folder, connected(follower(build, folder, "--place", place)) as denbun, \
            connected(lambda server: [build / "denbun-echo", server.socket_origin + "/v2/websocket?ticket=echo"]) as echo:
        echo[0].stdout.readline()  # For the message that starts the socket.
        times, start = {"echo": [], "follow": []}, time.monotonic()
        for number in range(1000):
            message = as_new(path.read_bytes(), number)
            for turn, (name, (process, socket)) in enumerate((("echo", echo), ("follow", denbun))):
                time.sleep(max(0, start + (number + turn / 2) / 20 - time.monotonic()))
                sent = time.perf_counter()
                socket.send(message)
                line = next_line(process)
                times[name].append((time.perf_counter() - sent) * 1000)
            assert json.loads(line)["alerts"], line
    for name, taken in times.items():
        print(f"{path.name} ({path.stat().st_size} bytes), {name}: median {statistics.median(taken):.2f} ms, "
              f"99th percentile {statistics.quantiles(taken, n=100)[98]:.2f} ms")


def command_start(build, path, place):
    """From the message to the command's first act, with stdout read and with stdout stalled."""
    for is_stalled in (False, True):
        with tempfile.TemporaryDirectory() as folder:
            os.mkfifo(f"{folder}/heard")
            heard = os.open(f"{folder}/heard", os.O_RDWR)
            command = f"printf x > {folder}/heard; cat > /dev/null"
            with connected(follower(build, folder, "--place", place, "--exec", command)) as (process, socket):
                fcntl.fcntl(process.stdout, fcntl.F_SETPIPE_SZ, 4096)
                times = []
                for number in range(200):
                    message = as_new(path.read_bytes(), number)
                    time.sleep(0.05)
                    sent = time.perf_counter()
                    socket.send(message)
                    os.read(heard, 1)
                    times.append((time.perf_counter() - sent) * 1000)
                    if not is_stalled:
                        next_line(process)
            os.close(heard)
        print(f"to the command, stdout {'stalled' if is_stalled else 'read'}: median {statistics.median(times):.2f} ms")


def has_stored_all(build, folder):
    status = subprocess.run([build / "denbun", "status", "--json", f"{folder}/store"], stdout=subprocess.PIPE)
    return json.loads(status.stdout)["waiting"]["store"] == 0


def memory(build, path):
    """Each telegram is a new earthquake. The follower's clock is moved on a minute for each, so that its week passes."""
    batch, telegram = 50, path.read_bytes()
    with tempfile.TemporaryDirectory() as folder:
        clock = Path(folder) / "clock"
        clock.write_text("+0")
        with connected(follower(build, folder), LD_PRELOAD=str(next(Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1"))),
                       FAKETIME_TIMESTAMP_FILE=str(clock), FAKETIME_NO_CACHE="1",
                       FAKETIME_DONT_FAKE_MONOTONIC="1") as (process, socket):
            for done in range(batch, 100_001, batch):
                clock.with_name("next").write_text(f"+{done}m")
                clock.with_name("next").replace(clock)
                for number in range(done - batch, done):
                    socket.send(as_new(telegram, number, timedelta(minutes=done)))
                for _ in range(batch):
                    line = next_line(process)
                    assert json.loads(line)["alerts"], line
                # Telegrams come faster here than a slow disk takes them, and its queue is not what we measure.
                until(lambda: has_stored_all(build, folder), "the store")
                if done % 20_000 == 0:
                    resident = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]
                    print(f"follow after {done} telegrams: {int(resident) / 1000:.1f} MB", flush=True)
