-- Repeats one request. In its body, {n} becomes text that no earlier request has had.
--
-- wrk counts whole seconds and abandons the requests in flight, which would bias a short run. So
-- this script keeps the time: it stops sending at the deadline and waits for every answer.
local ffi = require("ffi")
ffi.cdef([[
  typedef struct { long seconds, nanoseconds; } moment;
  int clock_gettime(int clock, moment *result);
  int getpid(void);
  int kill(int pid, int signal);
]])
local CLOCK_MONOTONIC, SIGINT, HOUR_MS = 1, 2, 3600000
local moment = ffi.new("moment")
local threads = {}

local function now()
  ffi.C.clock_gettime(CLOCK_MONOTONIC, moment)
  return tonumber(moment.seconds) + tonumber(moment.nanoseconds) / 1e9
end

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  wrk.method, body, run = args[1], args[2], args[3]
  seconds, busy = tonumber(args[4]), tonumber(args[5])
  sent, refused, elapsed = 0, 0, 0
  fixed = wrk.format(nil, nil, nil, wrk.method ~= "GET" and "" or nil)
end

-- wrk asks before each request of each connection.
function delay()
  started = started or now()
  if now() - started < seconds then return 0 end
  busy = busy - 1
  if busy == 0 then
    elapsed = now() - started
    wrk.thread:stop()
    ffi.C.kill(ffi.C.getpid(), SIGINT) -- Wakes wrk's main thread, which then reports.
  end
  return HOUR_MS
end

function request()
  if body == "" then return fixed end
  sent = sent + 1
  return wrk.format(nil, nil, nil, (body:gsub("{n}", run .. "x" .. sent)))
end

-- Everything2 reports many refusals inside a 200.
local function declines(answer)
  local _, last = answer:find('"success":', 1, true)
  return last and answer:find("^%s*0", last + 1)
end

function response(status, _, answer)
  if status < 200 or status > 299 or declines(answer or "") then refused = refused + 1 end
end

function done(summary, latency)
  local errors, thread = summary.errors, threads[1]
  local failed = thread:get("refused") + errors.connect + errors.read + errors.write + errors.timeout
  local microseconds = thread:get("elapsed") * 1e6
  io.write(string.format("\n%d %d %d %d\n", summary.requests, microseconds, latency:percentile(99), failed))
end
