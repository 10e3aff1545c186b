# SPDX-License-Identifier: GPL-2.0-only
"""An SMBus class with a PCF8574 backpack at the display's address."""

import errno
import functools
import os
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
READS = ["read_byte", "read_byte_data", "read_word_data", "read_block_data",
         "read_i2c_block_data", "process_call", "block_process_call"]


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
    """Scripts subclass this, so its own attributes have private names."""

    # The class that other addresses go to, if its module is installed
    _real_class: Optional[type] = None

    def __init__(self, bus: Any = None, *more: Any, **options: Any) -> None:
        self.__arguments = more, options
        self.__real: Any = None
        self.__pec = 0
        SMBus.open(self, bus)

    def __is_displays_bus(self) -> bool:
        settings = wire.settings()
        return settings["address"] is not None and (
            settings["bus"] is None or str(settings["bus"])
            == str(self.__bus).replace("/dev/i2c-", ""))

    def __is_display(self, address: int) -> bool:
        return address == wire.settings()["address"] and \
            self.__is_displays_bus()

    def __real_bus(self) -> Any:
        if self._real_class is None:
            raise OSError(errno.ENODEV, "that is not the display's address, "
                          f"and {self.__module__} is not installed")
        if self.__real is None:
            more, options = self.__arguments
            self.__real = self._real_class(self.__bus, *more, **options)
            if self.__pec:
                self.__real.pec = self.__pec
        return self.__real

    def _transfer(self, name: str, *arguments: Any, **options: Any) -> Any:
        if "i2c_addr" in options:
            arguments = (options.pop("i2c_addr"), *arguments)
        if not self.__is_display(arguments[0]):
            return getattr(self.__real_bus(), name)(*arguments, **options)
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
            if not self.__is_display(message.addr):
                others.append(message)
            elif message.flags & I2C_M_RD:
                import ctypes

                ctypes.memset(message.buf, backpack.read(), message.len)
            else:
                backpack.write(bytes(message))
        if others:
            self.__real_bus().i2c_rdwr(*others)

    def enable_pec(self, enable: int = True) -> None:
        self.__pec = int(enable)
        if self.__real is not None:
            self.__real.pec = self.__pec

    pec = property(lambda self: self.__pec, enable_pec)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or self._real_class is None or \
                name not in ("fd", "funcs") + tuple(dir(self._real_class)):
            raise AttributeError(name)
        return getattr(self.__real_bus(), name)

    def open(self, bus: Any) -> None:
        """Another bus is opened at once, since scripts catch the error to try
        the next. The display's own is opened only for another address, as that
        needs the group i2c."""
        SMBus.close(self)
        self.__bus = bus
        if bus in (None, -1) or self.__is_displays_bus():
            return
        if self._real_class is None:
            os.stat(bus if isinstance(bus, str) else f"/dev/i2c-{bus}")
        else:
            self.__real_bus()

    def close(self) -> None:
        if self.__real is not None:
            self.__real.close()
        self.__real = None

    def __enter__(self) -> "SMBus":
        return self

    def __exit__(self, *exception: Any) -> None:
        self.close()


for call in [*WRITES, *READS]:
    setattr(SMBus, call, functools.partialmethod(SMBus._transfer, call))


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
