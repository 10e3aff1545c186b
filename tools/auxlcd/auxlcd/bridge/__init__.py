# SPDX-License-Identifier: GPL-2.0-only
"""Running programs that were written to drive a panel themselves.

A decoder turns their bytes into a Frame, and an Output shows that. None of
this is an interface for programs.
"""
