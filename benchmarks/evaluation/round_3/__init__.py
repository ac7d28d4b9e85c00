"""The third round: six offices and a works contract."""
