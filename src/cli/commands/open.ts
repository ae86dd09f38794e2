import { spawn } from 'node:child_process';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Invocation, Output } from '../command.ts';
import { definitionsOf, readNetFile } from '../files/netFile.ts';
import { parseNumber } from '../flags.ts';
import { LAST_PORT, LOOPBACK, listen, siteHandler } from '../server/server.ts';

/** Browsers keep saved nets by address, so this must never change. */
const DEFAULT_PORT = '7364';

/** The build puts this module in dist/cli, and the page in dist/site. */
const SITE = resolve(fileURLToPath(import.meta.url), '../../site');

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  const isPort = (port: number) => Number.isInteger(port) && port >= 0 && port <= LAST_PORT;
  const wanted = parseNumber(flags.port ?? DEFAULT_PORT, '--port', `a whole number up to ${LAST_PORT}`, isPort);
  // A broken file is better reported here than after a browser has opened.
  if (file !== undefined) readNetFile(file, flags);
  const definitions = file && definitionsOf(file);
  const server = await listen(siteHandler(SITE, file, definitions), wanted);
  const { port } = server.address() as AddressInfo;
  const choices = { page: flags.page, dialect: flags.dialect?.toLowerCase(), definitions: definitions && 'yes' };
  const query = new URLSearchParams({ file: basename(file ?? '') });
  for (const [key, value] of Object.entries(choices)) if (value) query.set(key, value);
  const url = `http://${LOOPBACK}:${port}/${file ? `?${query}` : ''}`;
  if (terminal.out.isTTY && !flags['no-browser']) openBrowser(url);
  const moved = `Port ${wanted} is taken. Nets that were saved at that address do not show at this one.\n`;
  const text = `${wanted && port !== wanted ? moved : ''}Semiflow is at ${url}\nPress Ctrl+C to stop.`;
  return { json: { url }, text };
}

function openBrowser(url: string): void {
  const openers: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] };
  const [command, ...args] = openers[process.platform] ?? ['xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    // Without a desktop the printed address has to do.
    .on('error', () => {})
    .unref();
}
