# SPDX-License-Identifier: GPL-2.0-only
"""Where values come from."""
