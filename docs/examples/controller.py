#!/usr/bin/env python3
"""A cell controller that inspects one lot through `lcdqc serve`. See docs/line-json.md.

    controller.py HOST:PORT LOT PART SIZE SUPPLIER < serials.txt
"""
import json
import os
import socket
import sys
import time
import uuid
from typing import Any

Message = dict[str, Any]
TRIES = 30
TIMEOUT_S = 120


class Station:
    def __init__(self, address: str) -> None:
        host, port = address.rsplit(":", 1)
        self.address = (host.strip("[]"), int(port))
        self.connect()

    def connect(self) -> None:
        with socket.create_connection(self.address, TIMEOUT_S) as link:
            self.stream = link.makefile("rw", encoding="utf-8")

    def send(self, cmd: str, **members: object) -> str:
        name = str(uuid.uuid4())
        members.update(id=name, cmd=cmd, token=os.environ.get("LCDQC_TOKEN"))
        print(json.dumps(members), file=self.stream, flush=True)
        return name

    def call(self, cmd: str, **members: object) -> Message:
        name = self.send(cmd, **members)
        while (line := self.stream.readline()).endswith("\n"):
            message: Message = json.loads(line)
            if message["event"] == "question":
                # A vision system would say "yes" or "no" here. "skip" leaves the check pending.
                self.send("answer", question=message["question"], reply="skip")
            elif message["event"] == "result" and message["id"] in (name, None):
                if not message["ok"]:
                    sys.exit(f"{cmd} is refused: {message['error']}")
                return message
        raise ConnectionError("the station closed the connection")

    def test(self, lot: str, serial: str) -> Message:
        """Every try has the same key, so the unit is tested and counted once."""
        key = str(uuid.uuid4())
        for attempt in range(TRIES):
            try:
                if attempt > 0:
                    self.connect()
                return self.call("test", lot=lot, serial=serial, key=key)
            except OSError:
                time.sleep(1)
        sys.exit("the station does not answer")


def main(address: str, lot: str, part: str, size: str, supplier: str) -> int:
    station = Station(address)
    station.call("open", lot=lot, part=part, size=int(size), supplier=supplier)
    for line in sys.stdin:
        result = station.test(lot, line.strip())
        print(result["serial"], result["verdict"], flush=True)  # only "pass" is a good unit
        if result["lot_decision"] != "pending":
            break
    decision: str = station.call("close", lot=lot, summary=True)["decision"]
    print(lot, decision)
    return {"accept": 0, "reject": 1, "pending": 4}[decision]


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 6 else __doc__)
