"""The reviewer's desk: a page served on this computer alone."""
