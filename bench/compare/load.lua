-- For wrk. The arguments are a file of ready-made requests, each ended by a NUL, and a word that is new for this run.
-- A request with %s in it is not taken in turn: it is sent as every tenth, with a name never used before.

local requests, miss, run, sent, turn = {}, nil, nil, 0, 0

function init(args)
  run = args[2]
  for text in io.open(args[1], "rb"):read("*a"):gmatch("%Z+") do
    if text:find("%s", 1, true) then miss = text else requests[#requests + 1] = text end
  end
end

function request()
  sent = sent + 1
  if miss and sent % 10 == 0 then return miss:format(run .. "-" .. sent) end
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local e = summary.errors
  print(string.format('{"requests":%d,"seconds":%f,"p99Ms":%f,"errors":%d}', summary.requests, summary.duration / 1e6,
    latency:percentile(99) / 1e3, e.connect + e.read + e.write + e.status))
end
