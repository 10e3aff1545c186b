# SPDX-License-Identifier: GPL-2.0-only
"""Who has a display, and what it goes back to when they have gone.

The status service, the bridges and every claim are each a Party.
"""
