# SPDX-License-Identifier: GPL-2.0-only
"""What a Display writes to: the driver, or a model of it in memory."""
