#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the dt-schema tool that this script is linked as, with the Python modules that
# schema.sh has unpacked.
export PYTHONPATH="$SCHEMA_MODULES" PYTHONWARNINGS=ignore::SyntaxWarning
exec "$SCHEMA_BIN/${0##*/}" "$@"
