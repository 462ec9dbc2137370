"""A PLC on pymodbus. Its addresses and codes are those of docs/line-modbus.md."""
import struct

from pymodbus.client import ModbusTcpClient

from conftest import DEADLINE_S
from line import wait_for

START, ACKNOWLEDGE, ABORT, CLEAR_FAULT, VISION = 1, 2, 4, 8, 16
HEARTBEAT, YES, NO, NO_MINOR, CANNOT_TELL, READING, DEFECT_CODE = 1, 2, 3, 4, 5, 6, 8
LOT, SERIAL, SIM_FAULTS = 10, 60, 120
BITS = ("ready start-ack busy waiting valid pass fail incomplete error refused fault lot-decided "
        "simulated in-control locked-out heartbeat").split()
HANDSHAKE_BITS = 12
FIELDS = {
    "version": (0, "H"), "word": (1, "H"), "state": (2, "H"), "heartbeat": (3, "H"),
    "fault": (4, "H"), "refusal": (5, "H"), "counter": (6, "I"), "verdict": (8, "H"),
    "defect_class": (9, "H"), "failing_step": (10, "H"), "visual": (11, "H"), "attempt": (12, "H"),
    "decision": (13, "H"), "remaining": (14, "I"), "major_inspected": (16, "I"),
    "major_defective": (18, "I"), "minor_inspected": (20, "I"), "minor_defective": (22, "I"),
    "echo": (26, "H"), "step": (27, "H"), "holds": (28, "H"), "remedy": (29, "H"),
    "question": (30, "H"), "kind": (31, "H"),
    "page": (32, "H"), "pages": (33, "H"), "deadline_ms": (34, "I"), "answered": (36, "H"),
    "answer_refusal": (37, "H"), "unit_verdict": (38, "H"), "unit_class": (39, "H"),
    "failed_reading": (40, "f"), "idd": (42, "f"),
    "backlight_vf": (46, "f"), "luminance": (48, "f"), "vop": (58, "f"),
}


def to_registers(text, width):
    data = text if isinstance(text, bytes) else text.encode()
    return list(struct.unpack(f">{width}H", data.ljust(2 * width, b"\0")))


def to_text(registers):
    return struct.pack(f">{len(registers)}H", *registers).rstrip(b"\0").decode()


class Status:
    """Input registers 0 to 124. `bits` names those of the handshake that are high."""

    def __init__(self, registers):
        data = struct.pack(">125H", *registers)
        for name, (address, layout) in FIELDS.items():
            setattr(self, name, struct.unpack_from(">" + layout, data, 2 * address)[0])
        self.all_bits = {name for bit, name in enumerate(BITS) if self.word >> bit & 1}
        self.bits = self.all_bits & set(BITS[:HANDSHAKE_BITS])
        self.serial = to_text(registers[60:110])
        self.failing_name = to_text(registers[110:125])


class Plc:
    def __init__(self, server):
        host, port = server.modbus
        self.client = ModbusTcpClient(host, port=port, timeout=DEADLINE_S)
        assert self.client.connect()
        server.sockets.append(self.client)

    def write(self, address, *values):
        reply = self.client.write_registers(address, list(values))
        assert not reply.isError(), reply

    def control(self, bits):
        self.write(0, bits)

    def pulse(self, bits):
        self.control(bits)
        self.control(0)

    def status(self):
        return Status(self.client.read_input_registers(0, count=125).registers)

    def text(self, address, width):
        return to_text(self.client.read_input_registers(address, count=width).registers)

    def message(self):
        return self.text(200, 100)

    def wait_until(self, condition):
        return wait_for(lambda: condition(status := self.status()) and status)

    def wait(self, *bits):
        """For any of them."""
        return self.wait_until(lambda status: status.all_bits & set(bits))

    def load(self, serial, lot="L1", faults=""):
        self.write(LOT, *to_registers(lot, 50), *to_registers(serial, 50))
        self.write(SIM_FAULTS, *to_registers(faults, 20))

    def start(self, serial, lot="L1", faults="", bits=0):
        self.control(0)
        self.load(serial, lot, faults)
        self.control(START | bits)
        self.control(0)

    def finish(self):
        status = self.wait("valid")
        self.pulse(ACKNOWLEDGE)
        return status

    def test(self, serial, **options):
        self.start(serial, **options)
        return self.finish()

    def hold(self, serial):
        """Starts a unit that stays under test, since nobody answers its first question."""
        self.start(serial, bits=VISION)
        return self.wait("waiting")
