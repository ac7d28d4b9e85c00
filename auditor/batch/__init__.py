"""Audits whole archives: on every core or on a cluster, resuming where an earlier run stopped."""
