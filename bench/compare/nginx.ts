import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cores, freePort, requireProgram, type Service, scratchFolder, startService } from '../harness/processes';
import { API_HOST, EDGE_TTL_SECONDS, SITE_HOST, ttlRules } from './rules';
import type { Setup } from './scenarios';

/** A small file leaves faster in one write with its head. `tcp_nopush` is no better for it, and stalls large ones. */
const SENDFILE_FROM_BYTES = 16 * 2 ** 10;

/** One worker with no access log, given the body of its `http` block. */
export async function runNginx(core: number, http: (port: number, folder: string) => string): Promise<Service> {
  const [port, folder] = [await freePort(), scratchFolder()];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  const config = `
    daemon off; worker_processes 1; worker_rlimit_nofile 16384; pid ${folder}/pid; pcre_jit on;
    events { worker_connections 4096; }
    http {
      ${temporary.join(' ')}
      access_log off; tcp_nodelay on; keepalive_requests 100000000;
      open_file_cache max=10000 inactive=10m; open_file_cache_valid 10m;
      ${http(port, folder)}
    }`;
  writeFileSync(join(folder, 'nginx.conf'), config);
  return startService(core, port, [requireProgram('nginx'), '-e', 'stderr', '-c', join(folder, 'nginx.conf')]);
}

/** Prefixes are locations and extensions a map, which nginx looks up in a tree and a hash. */
export function startNginx({ rules, originPort, objectBytes, onDisk, tls }: Setup): Promise<Service> {
  const all = ttlRules(rules);
  const prefixes = all.filter(({ by }) => by === 'prefix');
  const extensions = all.filter(({ by }) => by === 'extension');
  const forwarding = `
    proxy_http_version 1.1; proxy_set_header Connection ""; proxy_set_header Host $host;
    proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for; proxy_set_header X-Forwarded-Proto $scheme;`;
  const slices = 'slice 512k; proxy_set_header Range $slice_range; proxy_cache_key $host$request_uri$slice_range;';
  return runNginx(
    cores().server,
    (port, folder) => `
      sendfile ${objectBytes > SENDFILE_FROM_BYTES ? 'on' : 'off'};
      map_hash_max_size 65536; map_hash_bucket_size 128;
      map $extension $lifetime { default off; ${extensions.map((rule) => `${rule.value} ${rule.browserSeconds}s;`).join(' ')} }
      proxy_cache_path ${folder}/cache levels=1:2 keys_zone=cache:64m max_size=1g inactive=1d use_temp_path=off;
      upstream origin { server 127.0.0.1:${originPort}; keepalive 128; keepalive_requests 100000000; }
      server {
        listen 127.0.0.1:${port} ${tls ? 'ssl' : ''}; server_name ${SITE_HOST};
        ${tls ? `ssl_certificate ${tls.certificateFile}; ssl_certificate_key ${tls.keyFile}; ssl_protocols TLSv1.3;` : ''}
        ${forwarding} ${onDisk ? slices : ''}
        proxy_cache cache; proxy_cache_valid 200 206 ${EDGE_TTL_SECONDS}s; proxy_cache_lock on;
        add_header X-Frame-Options DENY always; add_header X-Cache $upstream_cache_status;
        location ^~ /admin/ { return 403; }
        location ^~ /old/ { absolute_redirect off; return 301 /new; }
        location ^~ /cart/ { proxy_cache off; proxy_pass http://origin; }
        ${prefixes.map((rule) => `location ^~ ${rule.value} { expires ${rule.browserSeconds}s; proxy_pass http://origin; }`).join('\n')}
        location ~ \\.(?<extension>\\w+)$ { expires $lifetime; proxy_pass http://origin; }
      }
      server { listen 127.0.0.1:${port}; server_name ${API_HOST}; ${forwarding} location /v1/ { proxy_pass http://origin; } }`,
  );
}
