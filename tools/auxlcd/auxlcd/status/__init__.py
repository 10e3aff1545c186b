# SPDX-License-Identifier: GPL-2.0-only
"""The command "auxlcd status". None of this is an interface for programs."""
