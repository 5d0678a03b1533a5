"""What applies to every request and response: limits, proxies, headers and compression."""
