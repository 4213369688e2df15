-- Repeats one request. In its body, {n} becomes text that no earlier request has had.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  wrk.method, body, run = args[1], args[2], args[3]
  sent, refused = 0, 0
  fixed = wrk.format()
end

function request()
  if body == "" then return fixed end
  sent = sent + 1
  return wrk.format(nil, nil, nil, (body:gsub("{n}", run .. "x" .. sent)))
end

function response(status)
  if status < 200 or status > 299 then refused = refused + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  local failed = threads[1]:get("refused") + errors.connect + errors.read + errors.write + errors.timeout
  io.write(string.format("\n%d %d %d %d\n", summary.requests, summary.duration, latency:percentile(99), failed))
end
