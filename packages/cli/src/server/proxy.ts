import { createServer, type IncomingMessage, type Server, request as send } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';

/** Puts several loopback servers behind one port, WebSockets included. `portFor` picks the server. */
export function createProxy(portFor: (host: string, path: string) => number | undefined): Server {
  const targetOf = ({ headers, url = '/' }: IncomingMessage) => ({
    host: '127.0.0.1',
    port: portFor(headers.host ?? '', url),
  });
  const ignore = () => {};

  const server = createServer((request, response) => {
    const { method, headers, url: path } = request;
    const target = targetOf(request);
    if (!target.port) return void response.writeHead(404).end();
    const upstream = send({ ...target, method, headers, path }, (answer) => {
      // The browser may have left while the page was being made.
      if (response.destroyed) answer.destroy();
      else pipeline(answer, response.writeHead(answer.statusCode ?? 502, answer.headers), ignore);
    });
    upstream.on('error', () =>
      response.headersSent ? response.destroy() : response.writeHead(502, { Refresh: '1' }).end(),
    );
    request.pipe(upstream);
  });

  return server.on('upgrade', (request, socket, head) => {
    const { host, port } = targetOf(request);
    if (!port) return void socket.destroy();
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(port, host);
    upstream.write(`${request.method} ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`);
    upstream.write(head);
    pipeline(socket, upstream, socket, ignore);
  });
}
