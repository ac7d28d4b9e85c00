"""The second round: six offices and an operation manual."""
