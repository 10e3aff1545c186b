# SPDX-License-Identifier: GPL-2.0-only
"""What is on the screen, and whether it is lit."""
