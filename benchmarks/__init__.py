"""Speed, memory and weight, measured on a real server. Run `make bench`."""
