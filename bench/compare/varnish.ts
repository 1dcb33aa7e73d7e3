import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cores, freePort, requireProgram, type Service, scratchFolder, startService } from '../harness/processes';
import { API_HOST, EDGE_TTL_SECONDS, ttlRules } from './rules';
import type { Setup } from './scenarios';

/** The lifetime rules run when an object is fetched, so a hit pays for none of them. */
function vclOf({ rules, originPort }: Setup): string {
  const lifetimes = ttlRules(rules).map(({ by, value, browserSeconds }) => {
    const pattern = by === 'prefix' ? `^${value}` : `\\.${value}$`;
    return `if (bereq.url ~ "${pattern}") { set beresp.http.Cache-Control = "max-age=${browserSeconds}"; return (deliver); }`;
  });
  return `vcl 4.1;
    backend origin { .host = "127.0.0.1"; .port = "${originPort}"; }
    sub vcl_recv {
      set req.http.X-Forwarded-Proto = "http";
      if (req.http.host == "${API_HOST}" || req.url ~ "^/cart/") { return (pass); }
      if (req.url ~ "^/admin/") { return (synth(403)); }
      if (req.url ~ "^/old/") { return (synth(301)); }
      return (hash);
    }
    sub vcl_backend_response {
      if (bereq.uncacheable) { return (deliver); }
      set beresp.ttl = ${EDGE_TTL_SECONDS}s;
      ${lifetimes.join('\n')}
    }
    sub vcl_synth { if (resp.status == 301) { set resp.http.Location = "/new"; } }
    sub vcl_deliver { set resp.http.X-Frame-Options = "DENY"; }`;
}

export async function startVarnish(setup: Setup): Promise<Service> {
  const [port, folder] = [await freePort(), scratchFolder()];
  writeFileSync(join(folder, 'site.vcl'), vclOf(setup));
  return startService(cores().server, port, [
    ...[requireProgram('varnishd', 'varnish'), '-F', '-j', 'none', '-T', 'none', '-n', join(folder, 'work')],
    ...['-a', `127.0.0.1:${port}`, '-f', join(folder, 'site.vcl'), '-p', 'thread_pools=1', '-p', 'thread_pool_min=200'],
    ...['-s', setup.onDisk ? `file,${join(folder, 'storage')},1G` : 'malloc,256M'],
  ]);
}
