// A Slurm cluster of one node, in a scratch folder, that listens on the loopback address only.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { findDaemon, hasSlurm } from '../../scripts/schedulers';

const { address } = await lookup(hostname(), 4).catch(() => ({ address: '' }));

/** Slurm binds either to every address or to that of the machine's name. */
export const canRunSlurm = hasSlurm() && address.startsWith('127.');

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, address));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function configuration(folder, [controller, node]) {
  const [host, user] = [hostname().split('.')[0], userInfo().username];
  return `ClusterName=test
SlurmctldHost=${host}(${address})
SlurmctldPort=${controller}
SlurmdPort=${node}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${user}
SlurmdUser=${user}
AuthInfo=socket=${folder}/socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
ProctrackType=proctrack/pgid
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=${host} NodeAddr=${address} CPUs=2
PartitionName=all Nodes=ALL Default=YES
`;
}

/** It stops when the test ends. */
export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), 'slurm-'));
  // munged insists that its socket can be reached.
  chmodSync(folder, 0o755);
  writeFileSync(`${folder}/key`, randomBytes(128), { mode: 0o600 });
  const env = { SLURM_CONF: `${folder}/slurm.conf` };
  writeFileSync(env.SLURM_CONF, configuration(folder, await freePorts(2)));
  const options = { env: { ...process.env, ...env }, encoding: 'utf8' };
  const ask = (program, ...words) => spawnSync(program, words, options);
  const until = (isDone) => vi.waitUntil(isDone, { timeout: 50_000, interval: 200 });

  const daemons = [];
  function start(name, ...words) {
    const daemon = spawn(findDaemon(name), words, { ...options, stdio: 'ignore' });
    daemons.unshift({ daemon, ended: once(daemon, 'exit') });
  }
  onTestFinished(async () => {
    ask('scancel', '--partition=all');
    for (const { daemon, ended } of daemons) {
      daemon.kill();
      await ended;
    }
    rmSync(folder, { recursive: true });
  });

  const files = ['key', 'pid', 'seed'].map((name) => `--${name}-file=${folder}/${name}`);
  start('munged', '--foreground', `--socket=${folder}/socket`, ...files);
  await until(() => existsSync(`${folder}/socket`));
  start('slurmctld', '-D');
  start('slurmd', '-D');
  await until(() => ask('sinfo', '--noheader', '--format=%T').stdout.trim() === 'idle');

  function isIdle() {
    const { status, stdout } = ask('squeue', '--noheader');
    return status === 0 && stdout === '';
  }
  return { env, finished: () => until(isIdle) };
}
