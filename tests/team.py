"""A team's server and its devices, on either database."""

import shutil
from pathlib import Path

from fastapi.testclient import TestClient

from diagnose.caselog.record import Record
from diagnose.caselog.store import CaseLog
from diagnose.server import members
from diagnose.server.database import connect
from diagnose.server.site import site
from diagnose.team import client
from diagnose.team.sync import Reply


class Server:
    """In this process, with no socket."""

    def __init__(self, url, postgres=None):
        self.postgres, self.tokens = postgres, {}
        self.use(url)

    def use(self, url):
        self.url, self.engine = url, connect(url)
        self.http = TestClient(site(self.engine))

    def backup(self):
        self.engine.dispose()
        if self.postgres:
            return self.postgres.database(like=self.url.rpartition("/")[2])
        file = self.url.removeprefix("sqlite:///")
        return f"sqlite:///{shutil.copy(file, f'{file}.old')}"

    def token(self, name):
        if name not in self.tokens:
            self.tokens[name] = members.add(self.engine, name, name == "boss")
        return self.tokens[name]

    def ask(self, name, method, path, **more):
        return self.http.request(
            method, f"/api/{path}", headers={"Authorization": f"Bearer {self.token(name)}"}, **more
        )


class Device:
    def __init__(self, server, name, folder: Path):
        self.server, self.token, self.packs = server, server.token(name), folder / f"{name}-packs"
        self.log = CaseLog(folder / f"{name}.sqlite")
        self.log.connection.execute("PRAGMA synchronous = OFF")

    def call(self, method, path, body):
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        reply = self.server.http.request(method, f"/{path}", content=body, headers=headers)
        return Reply(reply.status_code, reply.content)

    def sync(self, call=None):
        return client.sync(self.log, call or self.call, self.packs)

    def add(self, **answers):
        record = Record()
        for name, text in answers.items():
            record = record.plus("answer", name, text)
        return self.log.save(record)

    @property
    def cases(self):
        return {record.uuid: record for record in self.log.records()}
