import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

const CORS = { 'Access-Control-Allow-Origin': '*' };
const HEADERS = { ...CORS, 'Content-Type': 'application/json', 'Cache-Control': 'max-age=3600' };

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Endpoints on loopback, one for each way in which a service can answer. */
export class HealthServer {
  url = '';
  /** Where a server was, and connections are now refused. */
  closedUrl = '';
  /** What `/changing` answers with. */
  code = 200;
  requests: IncomingMessage[] = [];
  readonly #server = createServer((request, response) => {
    this.requests.push(request);
    this.#answer(request.url ?? '', response);
  });

  async start(): Promise<void> {
    const closed = createServer();
    this.url = await listen(this.#server);
    this.closedUrl = await listen(closed);
    closed.close();
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  requestsTo(path: string): IncomingMessage[] {
    return this.requests.filter(({ url }) => url === path);
  }

  #answer(path: string, response: ServerResponse): unknown {
    const send = (code: number, body = {}) => response.writeHead(code, HEADERS).end(JSON.stringify(body));
    switch (path) {
      case '/ok':
        return send(200, { checks: { database: 'ok', '<b>cache</b>': { status: '<img src=x>' } } });
      case '/redirect':
        return response.writeHead(302, { ...CORS, Location: '/no-cors' }).end();
      case '/down':
        return send(503);
      case '/slow':
        return setTimeout(send, 1100, 200);
      case '/hanging':
        return undefined;
      case '/endless':
        return response.writeHead(200, HEADERS).write(' '.repeat(100_000));
      case '/no-cors':
        return response.writeHead(200, { 'Content-Type': 'application/json' }).end('{"status":"ok"}');
      case '/changing':
        return send(this.code);
      case '/blip':
        return send(this.requestsTo(path).length === 1 ? 503 : 200);
      default:
        return send(404);
    }
  }
}
