# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for RPi.GPIO under "auxlcd legacy".

The real module is loaded only for a pin that is not the display's, since on a
Raspberry Pi 5 it cannot work at all.
"""

import functools
import sys
from typing import Any, Dict, List, Optional

import _auxlcd_wire as wire
import RPi

LOW, HIGH = 0, 1
OUT, IN = 0, 1
BOARD, BCM = 10, 11
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
UNKNOWN, SERIAL, SPI, I2C, HARD_PWM = -1, 40, 41, 42, 43

# The header's pin for each GPIO number
_HEADER = [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11,
           12, 35, 38, 40, 15, 16, 18, 22, 37, 13]
_PINS = wire.settings()["pins"] or {"enable": [], "data": []}
# The level of each of the display's pins, by GPIO number
_levels: Dict[int, int] = dict.fromkeys(
    {*_PINS["enable"], *_PINS["data"],
     *map(_PINS.get, ("rs", "rw", "light"))} - {None}, LOW)
_mode: Optional[int] = None
_warnings = True


@functools.lru_cache(maxsize=None)
def _real() -> Any:
    stand_in = sys.modules[__name__]
    spec = wire.find_real(__name__, list(RPi.__path__)[1:])
    if not spec:
        raise RuntimeError("that is not one of the display's pins, and "
                           "RPi.GPIO is not installed")
    try:
        module: Any = wire.load(spec)
    finally:
        sys.modules[__name__] = stand_in
    module.setwarnings(_warnings)
    return module


def _real_in_mode() -> Any:
    if _mode is not None:
        _real().setmode(_mode)
    return _real()


def _is_real_loaded() -> bool:
    return bool(_real.cache_info().currsize)


def _number(channel: Any) -> Any:
    if _mode is None:
        raise RuntimeError("call GPIO.setmode() first")
    if _mode == BOARD:
        return _HEADER.index(channel) if channel in _HEADER else None
    return channel


def _own(channel: Any) -> Optional[int]:
    """The channel's GPIO number, if it is one of the display's pins"""
    return _number(channel) if _number(channel) in _levels else None


def _as_list(values: Any) -> List[Any]:
    return list(values) if isinstance(values, (list, tuple)) else [values]


def _set_light(share: float) -> None:
    share = 1 - share if _PINS["light_is_active_low"] else share
    wire.send(wire.LIGHT, round(255 * share))


def _set(gpio: int, level: Any) -> None:
    falls, _levels[gpio] = _levels[gpio] and not level, int(bool(level))
    if gpio == _PINS["light"]:
        _set_light(_levels[gpio])
    elif falls and gpio in _PINS["enable"]:
        # With four wires, they are DB4 to DB7.
        lines = sum(_levels[pin] << bit for bit, pin in
                    enumerate(_PINS["data"], 8 - len(_PINS["data"])))
        wire.send(wire.RS * _levels[_PINS["rs"]]
                  | wire.READ * _levels.get(_PINS["rw"], LOW)
                  | wire.SECOND_ENABLE * _PINS["enable"].index(gpio), lines)


def setmode(mode: int) -> None:
    global _mode
    if mode not in (BOARD, BCM) or _mode not in (None, mode):
        raise ValueError("the mode must be BOARD or BCM, and cannot change")
    _mode = mode


def getmode() -> Optional[int]:
    return _mode


def setwarnings(flag: bool) -> None:
    global _warnings
    _warnings = flag
    if _is_real_loaded():
        _real().setwarnings(flag)


def setup(channel: Any, direction: int, pull_up_down: int = PUD_OFF,
          initial: int = -1) -> None:
    # These are named if the script turns out to have its display on them.
    for each in _as_list(channel) if direction == OUT else []:
        if _own(each) is None and _number(each) in range(len(_HEADER)):
            wire.send(wire.OTHER_PIN, _number(each))
    for each in _as_list(channel):
        gpio = _own(each)
        if gpio is None:
            _real_in_mode().setup(each, direction, pull_up_down=pull_up_down,
                                  **{"initial": initial} if initial in (0, 1)
                                  else {})
        elif direction == OUT and initial in (LOW, HIGH):
            _set(gpio, initial)


def output(channel: Any, value: Any) -> None:
    channels, levels = _as_list(channel), _as_list(value)
    if len(levels) not in (1, len(channels)):
        raise RuntimeError("there must be one value, or one for each channel")
    for each, level in zip(channels, levels * len(channels)):
        gpio = _own(each)
        if gpio is None:
            _real().output(each, level)
        else:
            _set(gpio, level)


def input(channel: int) -> int:
    """The controller's data lines read low, so it is never busy."""
    gpio = _own(channel)
    if gpio is None:
        return int(_real().input(channel))
    return LOW if gpio in _PINS["data"] else _levels[gpio]


def cleanup(channel: Any = None) -> None:
    global _mode
    if channel is None:
        _mode = None
    if not _is_real_loaded():
        return
    if channel is None:
        _real().cleanup()
    for each in [] if channel is None else _as_list(channel):
        if _own(each) is None:
            _real().cleanup(each)


class PWM:
    def __init__(self, channel: int, frequency: float) -> None:
        gpio = _own(channel)
        self.__real = None if gpio is not None and gpio == _PINS["light"] \
            else _real_in_mode().PWM(channel, frequency)

    def start(self, percent: float) -> None:
        if self.__real:
            self.__real.start(percent)
        else:
            PWM.ChangeDutyCycle(self, percent)

    def ChangeDutyCycle(self, percent: float) -> None:
        if self.__real:
            self.__real.ChangeDutyCycle(percent)
        else:
            _set_light(min(max(percent / 100, 0), 1))

    def ChangeFrequency(self, hertz: float) -> None:
        """The driver sets the light's frequency."""
        if self.__real:
            self.__real.ChangeFrequency(hertz)

    def stop(self) -> None:
        if self.__real:
            self.__real.stop()
        else:
            _set_light(0)


def _passing_on(name: str) -> Any:
    def call(channel: Any, *more: Any, **options: Any) -> Any:
        # gpiozero ends the detection of edges on every pin that it closes.
        if name == "remove_event_detect" and _own(channel) is not None:
            return None
        return getattr(_real_in_mode(), name)(channel, *more, **options)

    return call


_PASSED_ON = ["add_event_callback", "add_event_detect", "event_detected",
              "gpio_function", "remove_event_detect", "wait_for_edge"]
_FROM_REAL = ["RPI_INFO", "RPI_REVISION"]
globals().update({name: _passing_on(name) for name in _PASSED_ON})
__all__ = [*(name for name in dir() if name.isupper() and name[0] != "_"),
           "cleanup", "getmode", "input", "output", "setmode", "setup",
           "setwarnings", *_PASSED_ON, *_FROM_REAL]


def __getattr__(name: str) -> Any:
    if name.startswith("__"):
        raise AttributeError(name)
    try:
        return getattr(_real_in_mode(), name)
    except RuntimeError as error:
        # Old scripts choose their I2C bus by these.
        if name == "RPI_INFO":
            return {"P1_REVISION": 3}
        if name == "RPI_REVISION":
            return 3
        raise AttributeError(f"{name}: {error}") from error
