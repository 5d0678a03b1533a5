-- Gives every request a different query: each {n} in the path becomes a running count.
local count = 0
local path

function init(args)
  path, count = args[1], tonumber(args[2])
end

function request()
  count = count + 1
  return wrk.format("GET", (path:gsub("{n}", string.format("%07d", count))))
end
