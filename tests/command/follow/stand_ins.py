"""Loopback stand-ins for JMA's feed and for dmdata.jp, written from their documents."""
import base64
import gzip
import hashlib
import io
import itertools
import json
import socket
import ssl
import subprocess
import threading
import time
import zipfile
from datetime import datetime, timedelta, timezone
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

from wsproto import ConnectionType, WSConnection, events

KEY = "AKe.composed-key-0123456789"


def iso(moment):
    return moment.astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")


def make_certificate(folder, address="127.0.0.1"):
    """The paths of a self-signed certificate and of its key."""
    pair = folder / f"{address}.crt", folder / f"{address}.key"
    subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes",
                    "-subj", "/CN=stand-in", "-addext", f"subjectAltName=IP:{address}", "-out", pair[0], "-keyout", pair[1]],
                   check=True, capture_output=True)
    return pair


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *_):
        pass

    def reply(self, status, body=b"", **headers):
        self.send_response(status)
        if body and "gzip" in self.headers.get("Accept-Encoding", ""):
            body, headers["Content_Encoding"] = gzip.compress(body), "gzip"
        for name, value in {"Content_Length": len(body), **headers}.items():
            self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(body)

    def do_GET(self):
        server, path = self.server, urlsplit(self.path).path
        server.ports.append(self.client_address[1])
        self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        server.requests.append((self.command, path, self.headers, time.monotonic()))
        faults = server.faults.get(path)
        fault = faults.pop(0) if faults else None
        if fault in ("cut", "stall"):
            self.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: 9000\r\n\r\n<?xml version='1.0'?><Report")
            self.close_connection = True
            if fault == "stall":
                self.rfile.read(1)
        elif fault is None:
            server.answer(self, path)
        else:
            fault(self)

    do_POST = do_DELETE = do_GET


def ended_early(body):
    """A 200 that has no Content-Length, so that nothing shows that it is cut."""
    def send(request):
        request.wfile.write(b"HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n" + body)
        request.close_connection = True
    return send


def status(code, body=b"", **headers):
    return lambda request: request.reply(code, body, **headers)


class Server(ThreadingHTTPServer):
    """`faults` gives, for a path, what befalls its next requests: "cut", "stall" or a `status`."""

    def __init__(self, certificate=None):
        super().__init__(("127.0.0.1", 0), Handler)
        self.requests, self.faults, self.tls = [], {}, None
        self.ports = []  # The client's, for each request.
        if certificate:
            self.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            self.tls.load_cert_chain(*certificate)
        self.origin = f"{'https' if certificate else 'http'}://127.0.0.1:{self.server_port}"
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def finish_request(self, request, address):
        try:
            with self.tls.wrap_socket(request, server_side=True) if self.tls else request as connection:
                Handler(connection, address, self)
        except OSError:
            pass  # The follower has gone, or has refused the certificate.

    def answer(self, request, path):
        request.reply(404)

    def count(self, path, method="GET"):
        return sum(request[:2] == (method, path) for request in list(self.requests))

    def stop(self):
        self.shutdown()
        self.server_close()


class Jma(Server):
    SHORT, LONG = "/feed/eqvol.xml", "/feed/eqvol_l.xml"

    def __init__(self, certificate=None):
        self.files, self.feeds, self.unchanged = {}, {self.SHORT: [], self.LONG: []}, 0
        self.began = datetime.now(timezone.utc) - timedelta(hours=1)
        self.minutes = itertools.count(1)
        super().__init__(certificate)
        self.url = self.origin + self.SHORT

    def publish(self, telegram, feeds=(SHORT, LONG), origin=None, faults=(), when=None):
        """Unless told when, each is listed a minute after the last. Returns its path."""
        minute = next(self.minutes)
        path = f"/data/{minute}.xml"
        self.files[path], self.faults[path] = telegram, list(faults)
        for feed in feeds:
            self.feeds[feed].insert(0, ((origin or self.origin) + path, iso(when or self.began + timedelta(minutes=minute))))
        return path

    def answer(self, request, path):
        if path not in self.feeds:
            return request.reply(200, self.files[path]) if path in self.files else request.reply(404)
        listed = list(self.feeds[path])
        entries = "".join(f'<entry><title>題</title><id>{url}</id><updated>{moment}</updated>'
                          f'<link type="application/xml" href="{url}"/></entry>' for url, moment in listed)
        body = (f'<?xml version="1.0" encoding="utf-8"?><feed xmlns="http://www.w3.org/2005/Atom" lang="ja">'
                f'<updated>{listed[0][1] if listed else iso(self.began)}</updated><id>feed</id>'
                f'<link rel="self" href="{self.url}"/><rights><![CDATA[<a/>]]></rights>{entries}</feed>').encode()
        tag = f'W/"{hashlib.sha1(body).hexdigest()}"'
        if request.headers.get("If-None-Match") != tag:
            return request.reply(200, body, ETag=tag)
        self.unchanged += 1
        request.reply(304)


class Socket:
    """The server's end of one WebSocket."""

    def __init__(self, request, number):
        self.number, self.wire, self.lock = number, request.connection, threading.Lock()
        self.heard, self.answers_pings = [], True
        self.protocol = WSConnection(ConnectionType.SERVER)
        self.protocol.initiate_upgrade_connection([(k.encode(), v.encode()) for k, v in request.headers.items()], request.path)
        assert next(self.protocol.events()).subprotocols == ["dmdata.v2"]
        self.wire.sendall(self.protocol.send(events.AcceptConnection(subprotocol="dmdata.v2")))

    def send(self, message):
        with self.lock:
            self.wire.sendall(self.protocol.send(events.TextMessage(message if isinstance(message, str) else json.dumps(message))))

    def listen(self):
        while data := self.wire.recv(65536):
            with self.lock:
                self.protocol.receive_data(data)
                messages = [json.loads(event.data) for event in self.protocol.events() if isinstance(event, events.TextMessage)]
            self.heard += messages
            if self.answers_pings and {"type": "ping"} in messages:
                self.send({"type": "pong"})

    def drop(self):
        self.wire.shutdown(socket.SHUT_RDWR)


def data_message(telegram, compression="gzip", classification="telegram.earthquake", form="xml"):
    body = gzip.compress(telegram) if compression == "gzip" else telegram
    if compression == "zip":
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("telegram.xml", telegram)
        body = packed.getvalue()
    is_text = compression is None and form != "binary"
    return {"type": "data", "version": "2.0", "id": hashlib.sha384(telegram).hexdigest(), "classification": classification,
            "head": {"type": "VTSE41", "test": False, "xml": form == "xml"}, "format": form, "compression": compression,
            "encoding": "utf-8" if is_text else "base64", "body": (body if is_text else base64.b64encode(body)).decode()}


def api_error(code, message):
    return status(code, json.dumps({"status": "error", "error": {"message": message, "code": code}}).encode())


class Dmdata(Server):
    """It has `places` connections. One that is not closed by the server holds its place until it is deleted."""

    def __init__(self, certificate=None, places=1):
        self.places, self.held, self.tickets, self.sockets, self.starts = places, set(), {}, [], []
        self.items, self.bodies, self.page_size, self.numbers = [], {}, 100, itertools.count(7)
        self.granted, self.sends_start = None, True
        super().__init__(certificate)
        self.url = self.origin + "/v2"
        self.socket_origin = self.origin.replace("http", "ws")

    def archive(self, telegram, kind="VTSE41", origin=None, when=None):
        """Lists it for catching up. Returns the path of its body."""
        name = hashlib.sha384(telegram).hexdigest()
        self.bodies["/v1/" + name] = telegram
        classification = "telegram.volcano" if kind.startswith("VF") else "telegram.earthquake"
        self.items.insert(0, {"id": name, "classification": classification, "head": {"type": kind}, "format": "xml",
                              "receivedTime": iso(when or datetime.now() + timedelta(seconds=len(self.items) + 1)),
                              "url": f"{origin or self.origin}/v1/{name}"})
        return "/v1/" + name

    def close_with(self, code):
        self.held.discard(self.sockets[-1].number)
        self.sockets[-1].send({"type": "error", "error": "Closed.", "code": code, "close": True})

    def answer(self, request, path):
        query = {name: values[0] for name, values in parse_qs(urlsplit(request.path).query).items()}
        if path == "/v2/websocket":
            return self.serve_socket(request, self.tickets.pop(query["ticket"]))
        if request.headers.get("Authorization") != "Basic " + base64.b64encode(f"{KEY}:".encode()).decode():
            secret = base64.b64decode(request.headers["Authorization"][6:]).decode()
            return api_error(401, f"No such key: {secret}")(request)
        if request.command == "DELETE":
            self.held.discard(int(path.removeprefix("/v2/socket/")))
            return request.reply(200)
        if path in self.bodies:
            return request.reply(200, self.bodies[path])
        if path == "/v2/telegram":
            items = [item for item in self.items if item["classification"] == query["classification"]
                     and item["head"]["type"].startswith(tuple(query.get("type", "").split(",")))]
            start = int(query.get("cursorToken", "+0")[1:])
            end = start + self.page_size
            more = {"nextToken": f"+{end}"} if end < len(items) else {}
            return request.reply(200, json.dumps({"status": "ok", "items": items[start:end], **more}).encode())
        if len(self.held) >= self.places:
            return api_error(409, "The maximum number of simultaneous connections is full.")(request)
        self.starts.append(json.loads(request.body))
        number = next(self.numbers)
        self.tickets[f"Tik{number}"] = number
        request.reply(200, json.dumps({"status": "ok", "classifications": self.granted, "websocket": {
            "id": number if number % 2 else str(number),
            "url": f"{self.socket_origin}/v2/websocket?ticket=Tik{number}"}}).encode())

    def serve_socket(self, request, number):
        request.close_connection = True
        self.held.add(number)
        connection = Socket(request, number)
        if self.sends_start:
            connection.send({"type": "start", "socketId": number, "classifications": self.granted})
        self.sockets.append(connection)
        connection.listen()
