# SPDX-License-Identifier: GPL-2.0-only
#
# From a trace of kmem events: the bytes that the process "task" allocated
# before the mark, at a call site that matches "site", and that nobody freed.

match($0, /ptr=[0-9a-f]+/) { pointer = substr($0, RSTART, RLENGTH) }
/free:/ { delete held[pointer] }
/tracing_mark_write/ { marked = 1 }
marked { next }
/call_site=(__d_alloc|[a-z_]*alloc_inode|security_inode_alloc)/ { next }
$1 ~ "^" task && $0 ~ "call_site=" site && match($0, /bytes_alloc=[0-9]+/) {
	held[pointer] = substr($0, RSTART + 12, RLENGTH - 12)
}
END {
	for (pointer in held)
		sum += held[pointer]
	print sum + 0
}
