# SPDX-License-Identifier: GPL-2.0-only
"""An SMBus class with a PCF8574 backpack at the display's address."""

import errno
import functools
import sys
from typing import Any, Callable, Dict, Iterable, List, Optional

import _auxlcd_i2cdetect
import _auxlcd_wire as wire

# The pins of the backpack that scripts are written for
RS, RW, ENABLE, LIGHT, DATA = 0x01, 0x02, 0x04, 0x08, 0xf0
I2C_M_RD = 1

# For each call that writes: the bytes on the bus, from its other arguments
WRITES: Dict[str, Callable[..., Iterable[int]]] = {
    "write_quick": lambda force=None: [],
    "write_byte": lambda value, force=None: [value],
    "write_byte_data": lambda register, value, force=None: [register, value],
    "write_word_data":
        lambda register, value, force=None: [register, value, value >> 8],
    "write_block_data":
        lambda register, data, force=None: [register, len(data), *data],
    "write_i2c_block_data":
        lambda register, data, force=None: [register, *data],
}


class Backpack:
    """The simulated PCF8574, which all SMBus objects share"""

    def __init__(self) -> None:
        self._port: Optional[int] = None

    def write(self, data: Iterable[int]) -> None:
        for byte in data:
            old, new = self._port, byte & 0xff
            self._port = new
            if old is not None and old & ENABLE and not new & ENABLE:
                wire.send((wire.RS if old & RS else 0)
                          | (wire.READ if old & RW else 0), old & DATA)
            if old is None or (old ^ new) & LIGHT:
                wire.send(wire.LIGHT, 255 if new & LIGHT else 0)

    def read(self) -> int:
        """The controller is never busy."""
        port = 0xff if self._port is None else self._port
        return port & ~DATA if port & RW and port & ENABLE else port


backpack = Backpack()


class Message:
    """The part of i2c_msg that a display needs, if smbus2 is not installed"""

    def __init__(self, addr: int, data: Iterable[int]) -> None:
        self.addr, self.flags, self._data = addr, 0, bytes(data)

    @classmethod
    def write(cls, address: int, buf: Iterable[int]) -> "Message":
        return cls(address, buf)

    def __bytes__(self) -> bytes:
        return self._data


class SMBus:
    # The class that other addresses go to, if its module is installed
    _real_class: Optional[type] = None

    def __init__(self, bus: Any = None, *more: Any, **options: Any) -> None:
        self._bus = bus
        self._arguments = more, options
        self._real: Any = None

    def _is_display(self, address: int) -> bool:
        settings = wire.settings()
        number = str(self._bus).replace("/dev/i2c-", "")
        return bool(address == settings["address"] and (
            settings["bus"] is None or number == str(settings["bus"])))

    def _real_bus(self) -> Any:
        """Open the real bus on first use, as that needs the group i2c."""
        if self._real_class is None:
            raise OSError(errno.ENODEV, "that is not the display's address, "
                          f"and {self.__module__} is not installed")
        if self._real is None:
            more, options = self._arguments
            self._real = self._real_class(self._bus, *more, **options)
        return self._real

    def _call(self, name: str, *arguments: Any, **options: Any) -> Any:
        if "i2c_addr" in options:
            arguments = (options.pop("i2c_addr"), *arguments)
        if not self._is_display(arguments[0]):
            return getattr(self._real_bus(), name)(*arguments, **options)
        if name in WRITES:
            return backpack.write(WRITES[name](*arguments[1:], **options))
        if name == "read_byte_data":
            backpack.write(arguments[1:2])
        elif name != "read_byte":
            raise OSError(errno.EOPNOTSUPP,
                          f"a PCF8574 backpack does not support {name}")
        return backpack.read()

    def i2c_rdwr(self, *messages: Any) -> None:
        others: List[Any] = []
        for message in messages:
            if not self._is_display(message.addr):
                others.append(message)
            elif message.flags & I2C_M_RD:
                import ctypes

                ctypes.memset(message.buf, backpack.read(), message.len)
            else:
                backpack.write(bytes(message))
        if others:
            self._real_bus().i2c_rdwr(*others)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name.startswith(("read_", "write_")) or name.endswith("_call"):
            return functools.partial(self._call, name)
        return getattr(self._real_bus(), name)

    def open(self, bus: Any) -> None:
        self.close()
        self._bus = bus

    def close(self) -> None:
        if self._real is not None:
            self._real.close()
        self._real = None

    def __enter__(self) -> "SMBus":
        return self

    def __exit__(self, *exception: Any) -> None:
        self.close()


def stand_in_for(name: str) -> None:
    """Load the real module of that name, if any, and replace its SMBus."""
    spec = wire.find_real(name)
    # Scripts try one and then the other, and must go on to the real one.
    if not spec and any(map(wire.find_real, ("smbus", "smbus2"))):
        raise ModuleNotFoundError(f"No module named {name!r}", name=name)
    module: Any = wire.load(spec) if spec else sys.modules[name]
    bus_class = type("SMBus", (SMBus,), {
        "__module__": name, "_real_class": module.SMBus if spec else None})
    # Some scripts import it from the module inside smbus2's package.
    for each in (module, sys.modules.get(f"{name}.{name}", module)):
        setattr(each, "SMBus", bus_class)
    if not spec:
        module.i2c_msg = Message
    _auxlcd_i2cdetect.intercept()
