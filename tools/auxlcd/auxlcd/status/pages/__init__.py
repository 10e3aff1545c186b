# SPDX-License-Identifier: GPL-2.0-only
"""The pages file: its syntax, and what it may say."""
