"""What an audit is shown as: HTML, JSON, the terminal and annotated workbooks."""
